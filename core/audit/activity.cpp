#include "audit/activity.h"

namespace stile {

QString describeEvent(const Overview& overview, const Event& event) {
    const QString space = event.space ? overview.label(*event.space) : QString();
    const QString who = event.person ? overview.names.mention(*event.person) : QString();
    const QString label = event.person ? overview.names.label(*event.person) : QString();
    switch (event.kind) {
    case EventKind::IdentityCreated: return Tr::tr("Made a key for %1.").arg(label);
    case EventKind::SpaceCreated: return Tr::tr("Created “%1”.").arg(space);
    case EventKind::SpaceJoined: return Tr::tr("Joined “%1”.").arg(space);
    case EventKind::Granted: return Tr::tr("Gave access to “%1”. %2").arg(space, event.detail);
    case EventKind::Accepted: return Tr::tr("Accepted access to “%1” from %2. %3").arg(space, who, event.detail);
    case EventKind::Imported:
        return event.person ? Tr::tr("Imported a record of “%1” from %2. %3").arg(space, who, event.detail)
                            : Tr::tr("Imported %1.").arg(event.detail);
    case EventKind::PersonSaved: return Tr::tr("Saved the name of %1.").arg(label);
    case EventKind::PersonForgotten: return Tr::tr("Forgot the name of %1.").arg(who);
    case EventKind::Renewed: return Tr::tr("Renewed access to “%1”. %2").arg(space, event.detail);
    case EventKind::RenewalStopped: return Tr::tr("Decided not to renew the access of %1 to “%2”.").arg(who, space);
    case EventKind::SpaceMoved: return Tr::tr("Moved “%1” to a new space.").arg(space);
    case EventKind::KeyReplaced: return Tr::tr("%1 got a new key.").arg(label);
    case EventKind::BackedUp: return Tr::tr("Made and tested the backup “%1”.").arg(event.detail);
    case EventKind::Restored: return Tr::tr("Restored from a backup or a recovery sheet.");
    case EventKind::KeysMoved: return Tr::tr("Moved the keys between keychain and vault.");
    case EventKind::CameThroughLink: return Tr::tr("%1 joined “%2” by a link.").arg(label, space);
    case EventKind::RemovedFromLink: return Tr::tr("Removed %1 from a link to “%2”.").arg(who, space);
    case EventKind::LinkClosed: return Tr::tr("Closed %1 to “%2”.").arg(label, space);
    case EventKind::MovedAlong: return Tr::tr("The owner took %1 along to “%2”.").arg(who, space);
    case EventKind::OwnerAdded: return Tr::tr("Made %1 an owner of “%2”.").arg(who, space);
    case EventKind::RecordsTaken: return Tr::tr("Took in the members' records of “%1” from %2.").arg(space, who);
    case EventKind::SpaceChosen: return Tr::tr("Chose “%1” as the space that goes on.").arg(space);
    case EventKind::RoleChanged: return Tr::tr("Changed a role in “%1”. %2").arg(space, event.detail);
    case EventKind::EndedNow: return Tr::tr("Ended the access of %1 to “%2”.").arg(who, space);
    case EventKind::NoticeTaken: return Tr::tr("Took in a stop notice for “%1” from %2.").arg(space, who);
    case EventKind::BoxChosen: return Tr::tr("Set the post box of “%1” to %2.").arg(space, event.detail);
    case EventKind::FilesReceived: return Tr::tr("Received changes to the files of “%1”.").arg(space);
    case EventKind::ChainsReceived: return Tr::tr("Learnt of more access to “%1”.").arg(space);
    case EventKind::AccountAdded: return Tr::tr("Added the account “%1”.").arg(event.detail);
    case EventKind::CacaoGiven: return Tr::tr("Gave a Ceramic permission. %1").arg(event.detail);
    case EventKind::CacaoKept: return Tr::tr("Kept a record of a Ceramic permission. %1").arg(event.detail);
    case EventKind::CacaoNotRenewed: return Tr::tr("Decided not to renew a Ceramic permission. %1").arg(event.detail);
    case EventKind::KeyPutAway: return Tr::tr("Took the key of “%1” off this computer.").arg(space);
    }
    return event.detail;
}

} // namespace stile
