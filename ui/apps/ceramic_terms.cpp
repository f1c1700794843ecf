#include "actions/apps/accounts.h"
#include "actions/apps/ceramic.h"
#include "actions/apps/ceramic_words.h"
#include "cacao/resources.h"
#include "ui/apps/account_dialogs.h"
#include "ui/apps/app_hand_over.h"
#include "ui/apps/terms.h"
#include "ui/kit/fields.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace stile::ui {
namespace {

class CeramicTerms : public Terms {
public:
    CeramicTerms(Workspace& workspace, cacao::Message asked, Occasion occasion, QString name)
        : workspace_(workspace), asked_(std::move(asked)), name_(std::move(name)) {
        const QDateTime end = cacao::parseMoment(asked_.expires.value_or(QString()));
        const QDate last = end.isValid() ? end.addMSecs(-1).toTimeZone(calendar_.zone).date() : QDate();
        until_ = dateField("until", Tr::tr("Last day"), last.isValid() ? last : defaultLastDay(calendar_.today()));
        until_->setMinimumDate(std::min(calendar_.today(), until_->date()));
        if (last.isValid()) {
            until_->setMaximumDate(last);
        }
        QFormLayout* fields = form({});
        setLayout(fields);
        if (occasion == Occasion::Connecting) {
            site_ = line("site", Tr::tr("The app's site"), "notes.example.org");
            appKey_ = line("appKey", Tr::tr("The app's key"), Tr::tr("Its did:key, or empty for a new key"));
            fresh_ = freshAppKey();
            fields->addRow(Tr::tr("Site and key"), row({{site_, 1}, {appKey_, 1}}));
        }
        if (!resources().isEmpty()) {
            fields->addRow(Tr::tr("It may"), resourceChoices(occasion != Occasion::Connecting));
        }
        wallet_ = line("address", Tr::tr("Your wallet's address"), Tr::tr("Your wallet's address"));
        const auto addAccount = [this] {
            openAddAccount(workspace_, this, [this](const KeptAccount& kept) { listAccounts(accountOf(kept)); });
        };
        fields->addRow(
            Tr::tr("Sign with"),
            row({{signer_, 1}, {wallet_, 1}, button({"addAccount", Tr::tr("Add an account…"), addAccount})}));
        fields->addRow(Tr::tr("Until"), row({until_, stretch}));
        connect(until_, &QDateEdit::dateChanged, this, [this] { onChanged(); });
        connect(signer_, &QComboBox::currentIndexChanged, this, [this] {
            wallet_->setVisible(byWallet() && asked_.account.address.isEmpty());
            onChanged();
        });
        listAccounts(asked_.account);
    }

    [[nodiscard]] Outcome<Preview> preview() const override {
        STILE_TRY(const cacao::Message chosen, message());
        Preview shown{describeMessage(*workspace_.known(), chosen, calendar_)};
        if (!asked_.account.address.isEmpty() && !asked_.account.sharesKeyWith(chosen.account)) {
            shown.remarks << Tr::tr("The app expects %1, and may refuse another.")
                                 .arg(accountMention(*workspace_.known(), asked_.account));
        }
        return shown;
    }

    void allow(Dialog& prompt) override {
        const auto chosen = message();
        if (!chosen) {
            return;
        }
        const auto secret = fresh_ && chosen->uri == fresh_->did ? std::optional(fresh_->secret) : std::nullopt;
        const auto done = [this, &prompt, secret](const cacao::Cacao& given) {
            prompt.accept();
            Q_EMIT workspace_.appWanted(given.claim().cid().text());
            handOverToApp(workspace_, prompt.parentWidget(), given, secret);
        };
        if (byWallet()) {
            openWalletSigning(workspace_, &prompt, *chosen, name_, done);
        } else {
            workspace_.act(
                &prompt,
                [toSign = *chosen, name = name_](Session& session, const Task& task) {
                    return grantCacao(session, toSign, name, task);
                },
                done);
        }
    }

private:
    [[nodiscard]] QStringList resources() const { return asked_.resources.value_or(QStringList()); }
    [[nodiscard]] bool byWallet() const { return signer_->currentIndex() >= std::ssize(accounts_); }

    QLineEdit* line(const QString& name, const QString& title, const QString& placeholder) {
        QLineEdit* made = field(name, placeholder);
        made->setAccessibleName(title);
        connect(made, &QLineEdit::textChanged, this, [this] { onChanged(); });
        return made;
    }

    QLayout* resourceChoices(bool ticked) {
        QBoxLayout* list = column({}, 0);
        for (const QString& uri : resources()) {
            auto* box = named("area" + QString::number(ticks_.size() + 1), new QCheckBox(literal(resourceText(uri))));
            box->setChecked(ticked);
            box->setMinimumHeight(em(2));
            connect(box, &QCheckBox::toggled, this, [this] { onChanged(); });
            list->addWidget(box);
            ticks_.push_back(box);
            if (uri == "ceramic://*" && only_ == nullptr) {
                only_ =
                    line("only", Tr::tr("Documents and models"), Tr::tr("or only these: ids of documents or models"));
                only_->setDisabled(ticked);
                connect(box, &QCheckBox::toggled, only_, &QWidget::setDisabled);
                list->addWidget(only_);
            }
        }
        return list;
    }

    void listAccounts(const cacao::Account& wanted) {
        const Overview& known = *workspace_.known();
        accounts_ = known.accounts;
        signer_->clear();
        for (const KeptAccount& kept : accounts_) {
            signer_->addItem(accountLabel(kept));
        }
        signer_->addItem(asked_.account.address.isEmpty()
                             ? Tr::tr("My own wallet")
                             : Tr::tr("My own wallet (%1)").arg(asked_.account.shortAddress()));
        if (const KeptAccount* kept = keptAccount(known, wanted)) {
            signer_->setCurrentIndex(static_cast<int>(kept - known.accounts.data()));
        } else if (!wanted.address.isEmpty()) {
            signer_->setCurrentIndex(signer_->count() - 1);
        }
    }

    [[nodiscard]] Outcome<cacao::Account> account() const {
        if (signer_->currentIndex() >= 0 && !byWallet()) {
            return accountOf(accounts_[signer_->currentIndex()]);
        }
        if (const auto typed =
                asked_.account.address.isEmpty() ? cacao::Account::parse(wallet_->text()) : asked_.account) {
            return *typed;
        }
        return wallet_->text().isEmpty() ? Cause::NoWallet : Cause::BadWallet;
    }

    [[nodiscard]] Outcome<cacao::Message> message() const {
        cacao::Message asked = asked_;
        if (fresh_) {
            asked.domain = site_->text().trimmed();
            asked.uri = appKey_->text().trimmed().isEmpty() ? fresh_->did : appKey_->text().trimmed();
            if (asked.domain.isEmpty()) {
                return Cause::NoSite;
            }
        }
        CeramicChoices choices;
        for (std::size_t i = 0; i < ticks_.size(); ++i) {
            if (ticks_[i]->isChecked()) {
                choices.resources << asked.resources->at(static_cast<qsizetype>(i));
            }
        }
        const QString typed = only_ != nullptr && only_->isEnabled() ? only_->text().replace(',', ' ') : QString();
        for (const QString& id : typed.simplified().split(' ', Qt::SkipEmptyParts)) {
            STILE_TRY(const QString uri, cacao::Resource::uriFor(id));
            choices.resources << uri;
        }
        STILE_TRY(choices.account, account());
        // On the app's own last day, its own time of day holds.
        if (!asked.expires || until_->date() < until_->maximumDate()) {
            choices.end = calendar_.timeOf(calendar_.endOf(until_->date()));
        }
        return narrowMessage(asked, choices, calendar_);
    }

    Workspace& workspace_;
    cacao::Message asked_;
    QString name_;
    Calendar calendar_ = workspace_.session().calendar();
    std::optional<FreshAppKey> fresh_;
    std::vector<KeptAccount> accounts_;
    std::vector<QCheckBox*> ticks_;
    QComboBox* signer_ = choice("signer", Tr::tr("Sign with"));
    QDateEdit* until_;
    QLineEdit* wallet_;
    QLineEdit* site_ = nullptr;
    QLineEdit* appKey_ = nullptr;
    QLineEdit* only_ = nullptr;
};

} // namespace

Terms* ceramicTerms(Workspace& workspace, const cacao::Message& asked, Occasion occasion, const QString& name) {
    return new CeramicTerms(workspace, asked, occasion, name);
}

} // namespace stile::ui
