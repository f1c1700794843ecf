#pragma once

// Every expected failure, and the one place where each becomes a sentence.

#include "words/basics.h"

#include <QStringList>

namespace stile {

/// What each cause quotes is listed after it.
enum class Cause : std::uint8_t {
    // The input cannot be read, or the call is wrong.
    CannotRead, // file, reason
    Empty,
    Foreign,
    ForeignKind, // a sentence that says what it is
    ForeignOrCut,
    Incomplete,
    Damaged,
    MissingParts, // numbers, total
    NewerFormat,
    EnvelopeTooLarge,
    FileTooLarge, // limit
    LineTooLong,
    NotHex,
    BareKey,
    NoCodeInPicture,
    NoCodeShows,
    OtherCode,
    HiddenTarget,
    ContainerDamaged,
    PictureDamaged,
    PictureTooLarge,
    TooManyPages, // limit
    NeedsHeifConvert,
    NeedsImagePlugin,
    LockedPdf,
    IsABackup,
    IsARecoverySheet,
    NotABackup, // a sentence that says what it is
    BackupDamaged,
    NotACard, // a sentence that says what it is
    BadSeed,
    NotASecret,
    SecretOfAnother,
    IsASecret,
    BadFolder, // text
    NoFolder,
    BadName,
    NoteTooLong,
    BadTime, // text
    BadId,   // text
    EmptyPassphrase,
    UnknownWord,   // position
    PhraseLength,  // found, wanted
    SheetTypo,     // places
    BadAppRequest, // why
    BadSignIn,     // why
    BadCacao,      // why
    BadCommit,     // why
    BadAccountKey,
    IsAnAppKey,
    UnknownApp,     // name
    UnknownAccount, // name
    Usage,          // a sentence about the command line's own options
    AlreadyMoved,
    NotAComputer,
    BadServingAddress,
    NeedsAppSecret,
    NotAProofLine, // text
    BadServiceName,
    OtherService, // text
    NeedsBareCapabilities,
    NoViewAccess,
    BadReportName,
    SheetLacksOwner,
    AmbiguousApp, // text
    CacaoStillCounts,
    SeveralCards,
    PastCeramicLimit,
    BadStreamId, // text
    BadJson,     // text
    NoSite,
    NoKeychainToMoveTo,
    NoMode,
    NoWallet,
    BadWallet,
    NoSpaceForApp,
    StillLoading,
    NoSpaceChosen,
    AppsSpaceUnknown,
    NeedsAppRequest,
    NeedsSignIn,
    NeedsCacao,
    NeedsCommit,
    TooManyFinds,  // limit
    UnknownPerson, // name
    UnknownSpace,  // name
    Ambiguous,     // name
    IsAGateLine,
    NotAGateLine,
    GateLineCut,
    UnknownLink, // name
    PastLinkLimits,
    BundleCut,
    BundleDamaged,
    BadBoxAddress,
    BoxUnencrypted, // host
    Willow,         // has a fault of its own

    // The input is understood, and the answer is no.
    Cancelled,
    CannotWrite, // file, reason
    ForgedEnvelope,
    NotFromIssuer,
    WrongTicketKey,
    ForgedSuccession,
    NeedsPassword,
    WrongPassword,
    TicketNeedsEnvelope,
    TooLongForCodes,
    NoIdentity,
    NameTaken, // name
    MyOwnKey,  // name
    WrongKindOfKey,
    NotAnOpenSpace,
    OneClock,
    NothingHeld, // space
    LacksAccess, // whole sentence
    NoSectionToGive,
    EndsInThePast,
    InvitingMyself,
    NothingToSend,
    NothingToRenew,
    HoldsNothing,
    Retired, // the newest space
    Forked,  // space
    NotForked,
    WasLeftBehind, // who
    OthersToRenew, // who
    TwoNewKeys,    // who
    KeyOfAnother,  // who
    NotAPerson,    // who
    NotCompared,   // who
    NoFellowOwner,
    RecordsForAnother,
    RecordsFromOutside,
    LinkLastsLonger, // when
    NothingToAccept,
    NotTheOwner,
    OpenToAll,
    CheckCodeNeeded,
    NotBackedUp,
    NotAnApp, // who
    MoreThanAsked,
    NothingForApp,
    KeyHasOtherUse,
    UnsoundCacao, // why
    ForgedCacao,
    ContractWallet,
    OtherAccountKind, // kind
    CacaoEnded,       // when
    CacaoAhead,       // when
    OtherSignIn,      // why
    WrongWalletSignature,
    CommitRefused, // why
    ReaderRefused, // why
    KeychainAbsent,
    KeychainLocked,  // store
    KeychainGone,    // store
    KeychainGarbled, // store
    KeyMissing,      // store
    KeyPutAway,
    CopyRemains, // store
    VaultLocked,
    WrongPassphrase,
    WrongPhrase,
    VaultDamaged,
    HomeDamaged,
    NoGoodCopy,
    HomeNewer,
    HomeBusy,
    HomeReadOnly,
    DiskFull,
    HomeFailed, // reason
    NoGate,
    WrongGateToken,  // gate
    CannotServe,     // reason
    GateUnreachable, // gate
    GateBusy,        // gate
    GateImpostor,    // gate
    GateUnencrypted, // gate
    NotAGate,        // gate
    GateRefused,     // gate, reason
    GateLostLink,    // gate
    CheckYourClock,
    FalseLease, // gate
    LinkClosed,
    LeaseClosed,
    NoSeatsLeft,
    LinkForOthers,
    RemovedFromLink,
    SeatMoved,
    LinkEnded,
    LinkNotYet,
    MyOwnLink,
    NotMyLink,
    ClosedByMe,
    NotAMember,
    LinkNotVisited,
    ChangedMeanwhile, // file
    PastFileLimits,
    NoSpaceFolder,  // space
    BadSpaceFolder, // folder, why
    HasFolder,      // folder
    NeedsSection,
    FolderGone, // folder
    FolderBusy,
    StoreDamaged,
    NoRoom, // size, folder
    BundleForAnother,
    BundleSpaceUnknown,
    BundleRetired, // the newest space
    NotAReader,    // who
    NothingToUndo,
    NoBox, // space
    BoxNotFoundYet,
    BoxInAFolder,
    OnlyOwnersChangeTheBox,
    NotABox,        // place
    BoxUnreachable, // place, reason
    BoxRefused,     // host
    BoxFull,        // place
    BoxBusy,        // host
    BoxMoved,       // host, host
    AccessEnded,    // space
    EndedByAnother, // who
    CannotEndAnOwner,
    NotAboveThem, // who
    AlreadyEnded, // who
    Stopped,
    NoticeSpaceUnknown,
};

struct Problem {
    Problem(Cause why, QStringList quoted = {}) : cause(why), details(std::move(quoted)) {}
    Problem(willow::Error error) : cause(Cause::Willow), fault(error) {}

    /// Whether the input could not be understood, as opposed to understood and refused.
    [[nodiscard]] bool unreadable() const;
    /// Whether a key would have been there, had the user unlocked its store or waited.
    [[nodiscard]] bool keyIsLockedAway() const;

    Cause cause;
    /// Raw text from anywhere; `describe` makes it safe.
    QStringList details;
    std::optional<willow::Error> fault;
};

template <class T = std::monostate>
using Outcome = willow::Result<T, Problem>;

/// What happened and what to do, in plain text.
[[nodiscard]] QString describe(const Problem& problem);

} // namespace stile
