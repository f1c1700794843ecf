#include "words/problem.h"

#include "words/safe_text.h"

namespace stile {
namespace {

using willow::Fault;

QString describe(const willow::Error& error) {
    const auto atStep = [&](const QString& text) { return text.arg(error.step); };
    switch (error.fault) {
    case Fault::Incomplete: return Tr::tr("It is incomplete: the end is cut off. Ask for it to be sent again.");
    case Fault::TrailingBytes: return Tr::tr("It is damaged: other data follows where it should end.");
    case Fault::MalformedPath: return Tr::tr("It is damaged: the name of a folder in it cannot be read.");
    case Fault::PathTooLong: return Tr::tr("The folder's name is past Willow's limit of 4096 bytes or 4096 levels.");
    case Fault::BadEscape:
        return Tr::tr("A % in a folder's name needs two hex digits after it. Write %25 for % itself.");
    case Fault::MalformedArea: return atStep(Tr::tr("It is damaged: the dates in step %1 cannot be read."));
    case Fault::EmptyTimes: return Tr::tr("Its dates end before they begin.");
    case Fault::WiderSubspace: return atStep(Tr::tr("Step %1 passes on a section that its giver did not have."));
    case Fault::WiderPath: return atStep(Tr::tr("Step %1 passes on a folder that its giver did not have."));
    case Fault::WiderTimes: return atStep(Tr::tr("Step %1 passes on dates that its giver did not have."));
    case Fault::TooManyDelegations: return Tr::tr("It is passed on more than 1,000 times, which is Stile's limit.");
    case Fault::WrongNamespaceKind:
        return Tr::tr("Its beginning was made for the other kind of space: open instead of managed, or the reverse.");
    case Fault::BadSignature:
        return error.step == 0 ? Tr::tr("Its beginning is not signed by the space's own key.")
                               : atStep(Tr::tr("The signature on step %1 was not made by the person who held the "
                                               "access, or something was changed afterwards."));
    case Fault::NotTheReceiver: return Tr::tr("The access is made out to someone else.");
    case Fault::WrongMode: return Tr::tr("The access is for viewing, not for editing.");
    case Fault::OtherNamespace: return Tr::tr("The access is for another space.");
    case Fault::OutsideArea: return Tr::tr("The item lies outside the section, folder or dates of the access.");
    case Fault::BadEntrySignature:
        return Tr::tr("The item was not signed by the holder of the access, or was changed afterwards.");
    case Fault::WrongPayload: return Tr::tr("The item's content is not the content that was signed.");
    case Fault::MalformedDrop: return Tr::tr("The drop is damaged here, and nothing after this point can be read.");
    case Fault::MalformedNotice: return Tr::tr("This stop notice is forged, damaged, or from a newer version.");
    case Fault::MalformedUri: return Tr::tr("This willow:// address is incomplete or mistyped.");
    }
    return {};
}

QString pattern(Cause cause) {
    switch (cause) {
    case Cause::CannotRead: return Tr::tr("“%1” cannot be read: %2.");
    case Cause::Empty: return Tr::tr("It is empty. Ask for it to be sent again.");
    case Cause::Foreign: return Tr::tr("There is no invitation, contact card or anything else from Stile in it.");
    case Cause::ForeignKind: return Tr::tr("%1 Stile does not open that.");
    case Cause::ForeignOrCut:
        return Tr::tr("It is not something that Stile reads, or it is an incomplete piece of one.");
    case Cause::Incomplete:
        return Tr::tr("It is incomplete: part of it is missing. Copy all of it, or ask for it as a file.");
    case Cause::Damaged: return Tr::tr("It is damaged: something in it was mistyped or changed. Ask for it as a file.");
    case Cause::MissingParts: return Tr::tr("It is incomplete: it comes as %2 codes. Still missing: %1.");
    case Cause::NewerFormat: return Tr::tr("It was made by a newer version. Update Stile, then open it again.");
    case Cause::EnvelopeTooLarge: return Tr::tr("It is larger than 16 MiB, which is Stile's limit.");
    case Cause::FileTooLarge: return Tr::tr("It is larger than %1 MiB, which is Stile's limit for this kind of file.");
    case Cause::LineTooLong: return Tr::tr("The line is longer than 1 MiB, which is Stile's limit.");
    case Cause::NotHex: return Tr::tr("It is damaged: it has a character that is not a hex digit.");
    case Cause::BareKey:
        return Tr::tr("This is a bare key, domain or id, not access. Add it under People, or join a space with it.");
    case Cause::NoCodeInPicture:
        return Tr::tr("No code was found in the picture. Try a closer or sharper one that shows the whole code.");
    case Cause::NoCodeShows: return Tr::tr("This is a picture in which no QR code shows.");
    case Cause::HiddenTarget:
        return Tr::tr("A mail filter has replaced an address here, and hides where it leads. If it was an invitation "
                      "link, open it in a browser and copy the address that you arrive at.");
    case Cause::ContainerDamaged: return Tr::tr("This is or holds an archive or a document that is damaged or locked.");
    case Cause::OtherCode: return Tr::tr("The picture has a QR code, but not one from Stile.");
    case Cause::PictureDamaged: return Tr::tr("The picture is damaged or incomplete. Ask for it to be sent again.");
    case Cause::PictureTooLarge: return Tr::tr("The picture has more than 100 megapixels, which is Stile's limit.");
    case Cause::TooManyPages: return Tr::tr("The document has more than %1 pages, which is Stile's limit.");
    case Cause::NeedsHeifConvert:
        return Tr::tr("This is a HEIC photo. Install heif-convert (package libheif-examples), or save it as JPEG.");
    case Cause::NeedsImagePlugin:
        return Tr::tr("This kind of picture needs the package qt6-image-formats-plugins. Install it, or save the "
                      "picture as PNG.");
    case Cause::LockedPdf: return Tr::tr("The PDF has a password. Open it in a viewer and scan the screen instead.");
    case Cause::IsABackup:
        return Tr::tr("This is a Stile backup. Use Restore to open it, and never send it to anyone.");
    case Cause::IsARecoverySheet:
        return Tr::tr("This is a recovery sheet, which holds secret keys. Use Restore, and never send it to anyone.");
    case Cause::NotABackup: return Tr::tr("%1 It is not a backup, and holds none of your keys.");
    case Cause::BackupDamaged:
        return Tr::tr("The backup is damaged or incomplete. Nothing was changed; try another copy.");
    case Cause::NotACard: return Tr::tr("%1 It is not a contact card.");
    case Cause::BadSeed:
        return Tr::tr("There is not exactly one secret key in it: 64 hex digits, or 52 characters from sneakerweb.");
    case Cause::NotASecret:
        return Tr::tr("That is a domain or a public key. Stile needs the secret that goes with it.");
    case Cause::SecretOfAnother:
        return Tr::tr("The secret does not belong to the domain beside it. One of them is mistyped.");
    case Cause::IsASecret:
        return Tr::tr("That is a secret key: show it to nobody. Give the domain or the public key instead.");
    case Cause::BadFolder:
        return Tr::tr("“%1” names no folder. Name it from the top of the space, such as recipes/soups, or write / for "
                      "all folders.");
    case Cause::NoFolder: return Tr::tr("The folder is empty. Name one, or write / for all folders.");
    case Cause::BadName: return Tr::tr("A name needs between 1 and 80 visible characters.");
    case Cause::NoteTooLong: return Tr::tr("A note can have up to 2,000 characters.");
    case Cause::BadTime:
        return Tr::tr("“%1” is not a time. Write a date like 2027-03-31, a time like 2027-03-31T18:00:00Z, a span like "
                      "30d, never, or @ and a timestamp.");
    case Cause::BadId:
        return Tr::tr(
            "“%1” is not a space's id: 64 hex digits, with + before an open space's and - before a managed one's.");
    case Cause::EmptyPassphrase: return Tr::tr("The passphrase is empty.");
    case Cause::UnknownWord: return Tr::tr("Word %1 is not one of the recovery words. Check its spelling.");
    case Cause::PhraseLength: return Tr::tr("The recovery phrase has %2 words, and this is %1.");
    case Cause::SheetTypo:
        return Tr::tr("There is a typing error in line %1 of the recovery sheet, or that line is missing.");
    case Cause::BadAppRequest: return Tr::tr("The app's request cannot be read: %1. Tell the app's makers.");
    case Cause::BadSignIn: return Tr::tr("The sign-in message cannot be used: %1.");
    case Cause::BadCacao: return Tr::tr("The Ceramic permission cannot be read: %1.");
    case Cause::BadCommit: return Tr::tr("The Ceramic change cannot be read: %1.");
    case Cause::BadAccountKey:
        return Tr::tr("The file does not hold an account's secret key in the form that a wallet exports. Stile does "
                      "not take a wallet's recovery words.");
    case Cause::IsAnAppKey:
        return Tr::tr("This file holds an app's secret key and its access. Give it to that app and to nobody else.");
    case Cause::UnknownApp: return Tr::tr("No app here is called “%1”.");
    case Cause::UnknownAccount: return Tr::tr("Stile keeps no key for the account “%1”.");
    case Cause::Usage: return "%1";
    case Cause::AlreadyMoved: return Tr::tr("This space has been replaced already.");
    case Cause::NotAComputer:
        return Tr::tr(
            "That is not another computer's key. Start Stile there, give it a name, and bring its contact card here.");
    case Cause::BadServingAddress:
        return Tr::tr("Links name the address that serves them, so give one address of this computer and a port, with "
                      "a colon between them.");
    case Cause::NeedsAppSecret: return Tr::tr("This needs the app's secret key, or a saved session that has it.");
    case Cause::NotAProofLine: return Tr::tr("Each line of “%1” must start with %2.");
    case Cause::BadServiceName: return Tr::tr("The name of a service has between 1 and 255 bytes.");
    case Cause::OtherService:
        return Tr::tr("This challenge is for the service “%1”. An answer would let whoever sent it read there as you.");
    case Cause::NeedsBareCapabilities: return Tr::tr("This needs bare Willow'25 capabilities.");
    case Cause::NoViewAccess: return Tr::tr("None of this is view access made out to that key.");
    case Cause::BadReportName: return Tr::tr("A report's name ends in .pdf, .html, .csv, .json, .svg or .txt.");
    case Cause::SheetLacksOwner:
        return Tr::tr("This part of the sheet has a space's key without its owner's. Start with the first code.");
    case Cause::AmbiguousApp:
        return Tr::tr("Several permissions fit “%1”. Name the space with --space, or give the id from stile-cli app "
                      "list --json.");
    case Cause::CacaoStillCounts:
        return Tr::tr("Only a Ceramic permission that has expired, or is somebody else's, can be taken off the list.");
    case Cause::SeveralCards: return Tr::tr("There are several contact cards in it. Open it to choose among them.");
    case Cause::PastCeramicLimit: return Tr::tr("It is larger than 256 KiB, which is Ceramic's limit.");
    case Cause::BadStreamId: return Tr::tr("“%1” is not the id of a Ceramic document or model.");
    case Cause::BadJson: return Tr::tr("It is damaged: line %1 is not valid JSON in UTF-8.");
    case Cause::NoSite: return Tr::tr("Name the app's site, and choose what it may do.");
    case Cause::NoKeychainToMoveTo: return Tr::tr("This computer has no keychain. Your keys stay where they are.");
    case Cause::NoMode: return Tr::tr("Tick View, Edit or both.");
    case Cause::NoWallet: return Tr::tr("Paste your wallet's address, or add an account for Stile to keep.");
    case Cause::BadWallet: return Tr::tr("That is not an Ethereum or Solana address. Copy it again.");
    case Cause::NoSpaceForApp:
        return Tr::tr("You have no space yet that an app could use. Create one, or accept an invitation.");
    case Cause::StillLoading: return Tr::tr("Stile is still reading the space.");
    case Cause::NoSpaceChosen: return Tr::tr("Choose the space that the app may use.");
    case Cause::AppsSpaceUnknown: return Tr::tr("The app names a space that is not here. Choose the one you mean.");
    case Cause::NeedsAppRequest: return Tr::tr("This needs an app's request, and nothing else.");
    case Cause::NeedsSignIn: return Tr::tr("This needs a sign-in message, and nothing else.");
    case Cause::NeedsCacao: return Tr::tr("This needs a Ceramic permission, and nothing else.");
    case Cause::NeedsCommit: return Tr::tr("This needs a Ceramic change, and nothing else.");
    case Cause::TooManyFinds: return Tr::tr("It holds more than %1 invitations and addresses, which is Stile's limit.");
    case Cause::UnknownPerson: return Tr::tr("Nobody here is called “%1”. Add their contact card first.");
    case Cause::UnknownSpace: return Tr::tr("There is no space “%1” here.");
    case Cause::Ambiguous: return Tr::tr("The name “%1” fits more than one. Give the 64 hex digits instead.");
    case Cause::Willow: break;

    case Cause::Cancelled: return Tr::tr("Cancelled. Nothing was changed.");
    case Cause::CannotWrite: return Tr::tr("“%1” cannot be written: %2. Choose another place.");
    case Cause::ForgedEnvelope: return Tr::tr("It was changed after its sender signed it.");
    case Cause::NotFromIssuer:
        return Tr::tr("It was put together by someone other than the person who gave the access.");
    case Cause::WrongTicketKey: return Tr::tr("The ticket's key does not fit the access in it.");
    case Cause::ForgedSuccession: return Tr::tr("It claims to replace something, but the signature for that is false.");
    case Cause::NeedsPassword: return Tr::tr("This ticket needs its password. Ask the sender for it.");
    case Cause::WrongPassword: return Tr::tr("That is not the ticket's password. Nothing was changed; try again.");
    case Cause::TicketNeedsEnvelope: return Tr::tr("A ticket carries a key, which bare Willow bytes cannot hold.");
    case Cause::TooLongForCodes: return Tr::tr("It is too long for QR codes. Send it as a file.");
    case Cause::NoIdentity:
        return Tr::tr("Stile does not know who you are yet. Give your name first (stile-cli me new NAME).");
    case Cause::NameTaken: return Tr::tr("There already is one called “%1”. Choose another name.");
    case Cause::MyOwnKey: return Tr::tr("That is your own key, and you are still called “%1”. Nothing was changed.");
    case Cause::WrongKindOfKey:
        return Tr::tr("This key makes the other kind of space. A managed space's id ends in an odd digit, an open "
                      "one's in an even one.");
    case Cause::NotAnOpenSpace: return Tr::tr("This is a managed space. Only an invitation lets you in.");
    case Cause::OneClock: return Tr::tr("All sections of this space have the same clock.");
    case Cause::NothingHeld: return Tr::tr("You hold no access to “%1” that you could use or pass on.");
    case Cause::LacksAccess: return "%1";
    case Cause::NoSectionToGive:
        return Tr::tr(
            "In an open space everyone can already edit their own section. To let them edit yours, choose Editor.");
    case Cause::EndsInThePast: return Tr::tr("That end date has passed. Choose today or a later day.");
    case Cause::InvitingMyself: return Tr::tr("That is you. Choose someone else.");
    case Cause::NothingToSend: return Tr::tr("There is no such access here to send.");
    case Cause::NothingToRenew: return Tr::tr("There is nothing that you gave which could be made to last longer.");
    case Cause::HoldsNothing: return Tr::tr("They hold nothing there that this computer knows of.");
    case Cause::Retired: return Tr::tr("This space is retired, and gives nothing more. Use “%1”, which replaces it.");
    case Cause::Forked: return Tr::tr("“%1” was moved twice, to two different spaces. Choose which of them goes on.");
    case Cause::NotForked: return Tr::tr("There is nothing to choose: no other space takes the same one's place.");
    case Cause::WasLeftBehind: return Tr::tr("%1 was left behind in a move. To bring them back, invite them.");
    case Cause::OthersToRenew: return Tr::tr("That is for %1 to renew, who let them in. You can invite them yourself.");
    case Cause::TwoNewKeys:
        return Tr::tr("Two different new keys are on record for %1. Compare check codes, and replace their key again.");
    case Cause::KeyOfAnother: return Tr::tr("That key belongs to %1 already.");
    case Cause::NotAPerson: return Tr::tr("This needs a person whose contact card you have, and %1 is none.");
    case Cause::NotCompared: return Tr::tr("Compare check codes with %1 first, by phone or in person.");
    case Cause::NoFellowOwner: return Tr::tr("Records go only to another owner, or to your other computer.");
    case Cause::RecordsForAnother: return Tr::tr("These records are sealed to someone else.");
    case Cause::RecordsFromOutside:
        return Tr::tr("These records come neither from an owner of the space nor from a computer that you added as "
                      "yours, so Stile does not take them.");
    case Cause::LinkLastsLonger: return Tr::tr("The link already lasts until %1. Stile does not shorten it.");
    case Cause::NothingToAccept: return Tr::tr("There is nothing in it to keep.");
    case Cause::NotTheOwner: return Tr::tr("Only the owner of a space can do that.");
    case Cause::OpenToAll: return Tr::tr("An open space can exclude nobody: anyone who knows it has a section there.");
    case Cause::CheckCodeNeeded:
        return Tr::tr("Compare the new check code with them by phone or in person first: a thief could send this too.");
    case Cause::NotBackedUp: return Tr::tr("This key is not in a backup yet. Make one first.");
    case Cause::NotAnApp: return Tr::tr("The key in this request belongs to %1. An app needs a key of its own.");
    case Cause::MoreThanAsked: return Tr::tr("That is more than the app asked for. You can only give it less.");
    case Cause::NothingForApp: return Tr::tr("That leaves nothing to give the app.");
    case Cause::KeyHasOtherUse:
        return Tr::tr("Stile already keeps this key for something else. Accounts and Willow never share a key.");
    case Cause::UnsoundCacao: return Tr::tr("The Ceramic permission cannot be relied on: %1.");
    case Cause::ForgedCacao:
        return Tr::tr("It was not signed by the account that it names, or something was changed afterwards.");
    case Cause::ContractWallet:
        return Tr::tr("It is from a contract wallet, whose signature only the blockchain can check. Stile works "
                      "offline, so it cannot say whether this is genuine.");
    case Cause::OtherAccountKind:
        return Tr::tr("Stile checks Ethereum and Solana accounts, and this is signed in another way (%1). It cannot "
                      "say whether this is genuine.");
    case Cause::CacaoEnded: return Tr::tr("The permission expired on %1.");
    case Cause::CacaoAhead: return Tr::tr("The permission is not valid yet: it begins on %1.");
    case Cause::OtherSignIn: return Tr::tr("It is genuine, but was signed for %1.");
    case Cause::WrongWalletSignature:
        return Tr::tr("That is not this account's signature on this text. Nothing was changed: sign exactly the text "
                      "shown, with the account that it names.");
    case Cause::CommitRefused: return Tr::tr("The change is not allowed: %1.");
    case Cause::ReaderRefused: return Tr::tr("Do not serve this reader: %1.");
    case Cause::KeychainAbsent:
        return Tr::tr(
            "This computer has no keychain to keep your keys in. Stile can keep them under a passphrase instead.");
    case Cause::KeychainLocked:
        return Tr::tr("%1 is locked, or its question was cancelled. Nothing is lost: unlock it and try again.");
    case Cause::KeychainGone:
        return Tr::tr("Your keys were kept in %1, which does not answer. Nothing was changed: start it and try again, "
                      "or restore a backup.");
    case Cause::KeychainGarbled:
        return Tr::tr("%1 did not give back what Stile stored. Nothing was changed: try again, or restore a backup.");
    case Cause::KeyMissing:
        return Tr::tr("The key was kept in %1 and is not there now. Stile will not make a new one in its place: try "
                      "again, or restore a backup.");
    case Cause::KeyPutAway: return Tr::tr("This key was taken off this computer. Restore a backup to bring it back.");
    case Cause::CopyRemains:
        return Tr::tr(
            "That is done, but %1 would not delete its copy of the key. Remove the item called Stile there yourself.");
    case Cause::VaultLocked: return Tr::tr("Your keys are locked with your passphrase.");
    case Cause::WrongPassphrase: return Tr::tr("That is not the passphrase. Nothing was changed; try again.");
    case Cause::WrongPhrase:
        return Tr::tr("That recovery phrase or passphrase does not open this backup. Nothing was changed.");
    case Cause::VaultDamaged:
        return Tr::tr("The file with your keys is damaged. It was left as it is; restore a backup.");
    case Cause::HomeDamaged:
        return Tr::tr("Stile's records on this computer are damaged. They were left as they are, and your keys are not "
                      "affected.");
    case Cause::NoGoodCopy: return Tr::tr("There is no good automatic copy. Restore a backup instead.");
    case Cause::HomeNewer:
        return Tr::tr("These records were saved by a newer version, and were left untouched. Update Stile.");
    case Cause::HomeBusy: return Tr::tr("Another Stile is busy saving. Nothing was changed; try again in a moment.");
    case Cause::HomeReadOnly:
        return Tr::tr("Stile's folder is read-only, so nothing was changed. Allow writing to it and try again.");
    case Cause::DiskFull: return Tr::tr("The disk is full, so nothing was changed. Make room and try again.");
    case Cause::IsAGateLine:
        return Tr::tr("This line connects Stile to a gate, and is a secret: do not pass it on. To use it, choose “Gate "
                      "for links…” in the File menu.");
    case Cause::NotAGateLine:
        return Tr::tr("This is not the line that a gate prints, which begins with “stile-gate+”. Ask whoever runs the "
                      "gate for it.");
    case Cause::GateLineCut: return Tr::tr("The gate's line is incomplete or was changed. Copy all of it again.");
    case Cause::UnknownLink: return Tr::tr("You made no link called “%1” in this space.");
    case Cause::PastLinkLimits:
        return Tr::tr("A link has 1 to 100,000 seats or up to 1,000 chosen people, gives a minute to a year at a time, "
                      "and is made of at most 32 parts of your access.");
    case Cause::NoGate:
        return Tr::tr("A link needs a gate: a small service on a computer that stays on. None is connected yet. A "
                      "ticket needs no gate.");
    case Cause::WrongGateToken:
        return Tr::tr(
            "The gate %1 does not accept this line any more. Ask whoever runs it for a new one, and connect again.");
    case Cause::CannotServe:
        return Tr::tr("This computer cannot serve links: %1. Its address may have changed, or another program may have "
                      "the port.");
    case Cause::GateUnreachable:
        return Tr::tr("Stile cannot reach the gate %1. Check your connection and try again; if it is someone's own "
                      "computer, that must be switched on.");
    case Cause::GateBusy: return Tr::tr("The gate %1 is too busy to answer, or out of order. Try again in a while.");
    case Cause::GateImpostor:
        return Tr::tr("What answers at %1 cannot prove that it is the gate, so Stile told it nothing. Try another "
                      "network, or ask the sender.");
    case Cause::GateUnencrypted:
        return Tr::tr("The gate %1 uses no encryption, so anyone on the way could take the link. Stile did not contact "
                      "it. Tell whoever runs it.");
    case Cause::NotAGate:
        return Tr::tr("Something answers at %1, but it is not a gate. If this network asks you to sign in, do that and "
                      "try again.");
    case Cause::GateRefused: return Tr::tr("The gate %1 refused, saying: “%2”.");
    case Cause::GateLostLink:
        return Tr::tr("The gate %1 no longer knows this link, and serves nobody through it. Make a new one, or ask "
                      "whoever runs the gate.");
    case Cause::CheckYourClock:
        return Tr::tr("Check your clock: this computer's time is more than five minutes from the gate's. Set it right "
                      "and try again.");
    case Cause::FalseLease:
        return Tr::tr("The gate %1 answered with access that is not genuine. None of it was stored. Tell whoever sent "
                      "you the link.");
    case Cause::LinkClosed:
        return Tr::tr("The link was closed by the owner, or the gate does not know it. Ask the sender for a new one.");
    case Cause::LeaseClosed:
        return Tr::tr("Your link was closed by the owner. You keep what you have until its end date.");
    case Cause::NoSeatsLeft:
        return Tr::tr(
            "There are no seats left: as many people as the link allows have joined. Ask the sender for a new one.");
    case Cause::LinkForOthers:
        return Tr::tr("This link works only for the people whom the sender chose. Send them your contact card, and ask "
                      "for a new one.");
    case Cause::RemovedFromLink:
        return Tr::tr("The owner has removed you from this link. Ask them if you need access again.");
    case Cause::SeatMoved:
        return Tr::tr("The gate now serves your link to a key that is not on this computer. If that is not yours, tell "
                      "the owner.");
    case Cause::LinkEnded:
        return Tr::tr("The link has reached its end date. Ask the sender to renew it; its address then works again.");
    case Cause::LinkNotYet: return Tr::tr("The link's dates are still too far ahead. Open it again nearer the time.");
    case Cause::MyOwnLink: return Tr::tr("You made this link, and it works. Send it to the people whom it is for.");
    case Cause::NotMyLink: return Tr::tr("This link was not made on this computer, or its keys are no longer here.");
    case Cause::ClosedByMe: return Tr::tr("You have closed this link, and it cannot be opened again. Make a new one.");
    case Cause::NotAMember:
        return Tr::tr("The link does not serve this person: they never joined by it, or were removed before.");
    case Cause::LinkNotVisited:
        return Tr::tr("This is a link: its gate has to be asked before there is anything to accept.");
    case Cause::BundleCut:
        return Tr::tr(
            "It is incomplete: the end of the file is missing. Ask for it again, or wait until it has been copied.");
    case Cause::BundleDamaged:
        return Tr::tr("It is damaged: something in it was changed on the way. Ask for it to be sent again.");
    case Cause::BadBoxAddress:
        return Tr::tr("That is neither a folder nor a web address. Paste the whole address, beginning with https://.");
    case Cause::BoxUnencrypted:
        return Tr::tr("The connection to %1 would not be encrypted, and others could read its password. Use an address "
                      "that begins with https://.");
    case Cause::ChangedMeanwhile: return Tr::tr("“%1” changed while it was being read. Try again.");
    case Cause::PastFileLimits:
        return Tr::tr("That is past Stile's limits of 2,000,000 files in a folder and 250 GB in a file.");
    case Cause::NoSpaceFolder: return Tr::tr("“%1” has no folder on this computer yet.");
    case Cause::BadSpaceFolder: return Tr::tr("“%1” cannot be a space's folder: %2.");
    case Cause::HasFolder:
        return Tr::tr("This space already has the folder “%1”. To keep it elsewhere, move that folder, and then choose "
                      "it in its new place.");
    case Cause::NeedsSection: return Tr::tr("In an open space a folder shows one person's files. Say whose.");
    case Cause::FolderGone:
        return Tr::tr("The folder “%1” is not there, so Stile has paused. Nothing was deleted for anyone. Plug its "
                      "drive in, or choose the folder again.");
    case Cause::FolderBusy: return Tr::tr("Another Stile is working on this folder. Try again when it has finished.");
    case Cause::StoreDamaged:
        return Tr::tr("Stile's list of this space's files is damaged. The files themselves are not touched. Choose the "
                      "folder again, and Stile makes a new list.");
    case Cause::NoRoom:
        return Tr::tr("The files need %1, and there is not that much room for “%2”. Nothing was written there. Make "
                      "room, and try again.");
    case Cause::BundleForAnother:
        return Tr::tr("These files were sealed for someone else, or for a key or a ticket that is not on this "
                      "computer. If you were sent a ticket, open that first.");
    case Cause::BundleSpaceUnknown:
        return Tr::tr("These files belong to a space that you have not joined. Open your invitation first.");
    case Cause::BundleRetired:
        return Tr::tr("These files were sent before the move to “%1”. Ask the sender to open their new invitation, and "
                      "to send them again.");
    case Cause::NotAReader:
        return Tr::tr("Stile knows of no access that %1 has here now, so there is nothing to send them.");
    case Cause::NothingToUndo: return Tr::tr("There is no earlier version on this computer to bring back.");
    case Cause::NoBox: return Tr::tr("“%1” has no post box.");
    case Cause::BoxNotFoundYet:
        return Tr::tr("This space's post box is a shared folder. Show Stile where that folder is on this computer.");
    case Cause::BoxInAFolder:
        return Tr::tr("The post box cannot be inside a space's folder or Stile's own, nor hold one.");
    case Cause::OnlyOwnersChangeTheBox: return Tr::tr("Only an owner can change the post box.");
    case Cause::NotABox:
        return Tr::tr("%1 does not answer as a WebDAV folder does. Check the address; a Nextcloud link must allow "
                      "uploading and editing.");
    case Cause::BoxUnreachable:
        return Tr::tr("The post box at %1 is out of reach (%2). Your changes are kept, and go when it is back.");
    case Cause::BoxRefused:
        return Tr::tr(
            "%1 refuses access to the post box. Its link or password may have changed, or it may not allow editing.");
    case Cause::BoxFull: return Tr::tr("The post box at %1 is full. Your changes are kept, and go when it has room.");
    case Cause::BoxBusy: return Tr::tr("The post box at %1 is busy. Stile will try again later.");
    case Cause::BoxMoved:
        return Tr::tr("%1 sends Stile on to another place (%2), which it does not follow. An owner can set the post "
                      "box to its new address.");
    case Cause::AccessEnded: return Tr::tr("Your access to “%1” was ended. The files that you have stay yours.");
    case Cause::EndedByAnother:
        return Tr::tr(
            "Someone with more say here ended the access of %1. Only they or an owner can let them in again.");
    case Cause::CannotEndAnOwner: return Tr::tr("An owner's access cannot be ended. Only a move leaves them behind.");
    case Cause::NotAboveThem:
        return Tr::tr("Only an owner, or someone through whom %1 got their access, can end it now. Another computer of "
                      "an owner's can once it is made an owner too.");
    case Cause::AlreadyEnded: return Tr::tr("The access of %1 has been ended already.");
    case Cause::Stopped: return Tr::tr("Its access was ended by a stop notice.");
    case Cause::NoticeSpaceUnknown:
        return Tr::tr("This stop notice is about a space or a person that you do not know.");
    case Cause::HomeFailed:
        return Tr::tr(
            "Stile's records could not be read or saved (%1). Nothing was changed; check the disk and try again.");
    }
    return {};
}

} // namespace

bool Problem::unreadable() const {
    if (!fault) {
        return cause < Cause::Cancelled;
    }
    constexpr std::array garbled{Fault::Incomplete,    Fault::TrailingBytes, Fault::MalformedPath,
                                 Fault::PathTooLong,   Fault::BadEscape,     Fault::MalformedArea,
                                 Fault::MalformedDrop, Fault::MalformedUri,  Fault::TooManyDelegations};
    return std::ranges::count(garbled, fault->fault) > 0;
}

bool Problem::keyIsLockedAway() const {
    return cause == Cause::VaultLocked || cause == Cause::WrongPassphrase || cause == Cause::KeychainLocked ||
           cause == Cause::Cancelled;
}

QString describe(const Problem& problem) {
    if (problem.fault) {
        return describe(*problem.fault);
    }
    constexpr qsizetype longest = 600;
    const QString text = pattern(problem.cause);
    const QString first = safeLine(problem.details.value(0), longest);
    if (text.contains("%2")) {
        return text.arg(first, safeLine(problem.details.value(1), longest));
    }
    return text.contains("%1") ? text.arg(first) : text;
}

} // namespace stile
