#pragma once

// What apps were allowed, and the accounts that Stile keeps for Ceramic.

#include "home/records.h"

namespace stile {

/// The numbers are stored.
enum class AnswerFormat : std::uint8_t { Raw = 0, Hex = 1, KeyFile = 2 };

/// What the person allowed a Willow app in one space. The chains that carry it out are steps like any other.
struct AppPermission {
    NamespaceId space;
    UserKey app;
    /// May end later than my own access does. Each has an end.
    std::vector<Grant> allowed;
    QString why;
    /// Where the person saved the answer, and where the app therefore looks for the next.
    QString file;
    AnswerFormat format = AnswerFormat::Raw;
    /// Whether the app was given something that has not left Stile yet.
    bool unsaved = true;
};

struct StoredCacao {
    QString cid;
    QByteArray block;
    /// What I call the app. Empty where its domain serves.
    QString name;
    /// Whether it was given from here, as opposed to opened and kept.
    bool mine = false;
    bool stopped = false;
};

/// Fills in `accounts` and `hasApps`.
void loadAppOverview(Database& database, Overview& overview);
void saveAccount(Database& database, const KeptAccount& account);

[[nodiscard]] std::vector<AppPermission> loadAppPermissions(Database& database);
[[nodiscard]] std::optional<AppPermission> loadAppPermission(Database& database, const NamespaceId& space,
                                                             const UserKey& app);
void saveAppPermission(Database& database, const AppPermission& permission);
/// When a space moves, an app that comes along keeps what it was allowed. Does nothing for a person.
void carryAppPermission(Database& database, const NamespaceId& from, const NamespaceId& to, const UserKey& app);

[[nodiscard]] std::vector<StoredCacao> loadCacaos(Database& database);
/// One that is already here keeps its name, and stays mine or stopped.
void noteCacao(Database& database, const StoredCacao& cacao);
void removeCacao(Database& database, const QString& cid);

/// Overwrites nothing. The places of files are left behind: they are another computer's.
void mergeApps(Database& into, Database& from);

} // namespace stile
