<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Tr</name>
    <message>
        <source>Not genuine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the space “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a space that is new to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a space that is new to you, which calls itself “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It replaces “%1”: that space&apos;s owner has signed to say so. Data does not move by itself; it has to be signed again for the new space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It claims to replace “%1”, but that space&apos;s owner did not sign the claim. Stile will not treat it as a replacement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have a space called “%1”, and this is a different one. Genuine does not mean trusted: ask the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This space has been retired, and replaced by “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its chain does not begin with the owner that you know for this space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender uses another clock for this space, so their dates may differ from yours by a day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the drop…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>stile::Tr</name>
    <message>
        <source>Accepted. You now have access to “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to what you know of “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already had this, in “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is among your people now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a new key. Invitations go to it from now on; the old key keeps what it has until that ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported. It held %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is one of Stile&apos;s own files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it may hold the only copy of a key that was taken off this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This changes nothing: some of their access has no end date, so it never runs out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has run out already: it covers items dated until %1, and nothing later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes effect after %1. Until then nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Afterwards they can still view items dated before then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They can also still write by dating an item back, and so erase older items. To protect those, save them again with a later date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of their access came from someone else, who can give it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes effect once the others use the new space. Everyone else gets a new invitation from you. This person keeps their access to the old space, and whatever they have seen. Data does not move by itself: it must be signed again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This space has been replaced already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked %1 so far…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln genuine grant(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln properly signed item(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that (is|are) not genuine</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that cannot be read</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Garden club</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accounts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>photos</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>summer party</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data from the club&apos;s app</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report&apos;s name ends in .pdf, .html, .csv, .json, .svg or .txt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ends nobody&apos;s access, and deletes none of the space&apos;s data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>You will no longer see what %n (person or ticket holds|people or tickets hold) there, or be reminded to renew it.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>You own it. Only a backup would let you invite to it or move it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can join it again with its id. Whatever others gave you there goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own access goes from this computer. Opening the invitation brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ends no access: only the name goes. Earlier lines in Activity keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They keep what they hold in %1, and will be shown there without a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ends no access: what you gave with this key stays valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key owns %1. Without it you cannot act as the owner there, or move to a new space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can no longer use or pass on what this key holds in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is your only key. Stile will ask for your name and make a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The space&apos;s own key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is deleted from this computer. Keep the backup that has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is deleted, and it is in no backup: nobody can bring it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With this card, others can invite %1. It gives no access, holds no secret and is not a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contact card of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipt for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tells whoever opens it who holds this access and how it came to them. It gives them nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invitation for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not on this computer; in an earlier backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1, and in a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1; not in a backup yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n key(s) (was|were) taken off this computer, and (is|are) not in new backups. Keep the earlier backup.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>came through the person removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ticket, which anyone may hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>came through a ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>given with your keys, but not from this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not another computer&apos;s key. Start Stile there, give it a name, and bring its contact card here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other computer gets all that you hold today, and can pass it on; this cannot be taken back. No secret is copied: it has a key and a section of its own. Only this computer can move the spaces that you own. Add it again to pass on what you get later. Compare its check code first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invitation to %1 for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other Willow data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are several contact cards in it. Open it to choose among them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You know someone as “%1”, and this is a different key. Compare check codes before you trust it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (group %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secret: Stile recovery sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This page holds the keys of %1. It does not hold your people, or the access that you gave or were given: a backup does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To get the keys back, choose Restore in Stile and give it a photo of this page, or type in these lines:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whoever sees this page can act as you. Lock it away, never send it, and delete the file once it is printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What they passed on to %1 will not follow: it ends as before, unless they pass it on again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tells your contacts about your new key. They accept it after you have read them its check code: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notice of my new key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender has a new key. Compare its check code with them before you accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have a new key. Please give me my access afresh.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old key cannot be switched off: whoever has it can use and pass on all that it holds, until that ends. In a space that you own it holds everything, for good, and only moving to a new space shuts it out. The new key has a new section; what you wrote stays in the old one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asks to view %2 in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asks to view and edit %2 in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asks to edit %2 in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They would like it until %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Request from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Request from %1 for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This part of the sheet has a space&apos;s key without its owner&apos;s. Start with the first code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some other kind of file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored %1 and %2. Nothing that was here was overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n key(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n space(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Me</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Restored %n key(s). A sheet holds no records: ask people for receipts to see their access again, and for what they gave you.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1 claims to be from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is signed with a key that has been replaced. Whoever has the old computer could have sent it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was made on %1, which is in the future here. Check your clock, or ask the sender to check theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own contact card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contact card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the contact card of %1. It gives no access: with it, you can invite them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A request for access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A notice of a new key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key of %1 is said to be replaced. The old key and the new one have both signed this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already accepted a different new key for them. One of the two notices is not theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data from a Willow app</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records for the audit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>It concerns %n space(s). Importing keeps who gave what to whom and when it was used, and no content.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A Willow address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no access to what this address points to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It points to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in the space “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is in a space that is new to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is an open space: anyone can join it and have a section of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the top of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wrote an item at %2, dated %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genuine, but its dates are past</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genuine, but its dates are still ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A genuine ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genuine, and for you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genuine, but for someone else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives you nothing. You can keep it, to see it in the audit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who holds this ticket can use it, any number of times. Accepting makes the access yours too; then delete your copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A genuine receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made a key for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Created “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gave access to “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted access to “%1” from %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported a record of “%1” from %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved the name of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forgot the name of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewed access to “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decided not to renew the access of %1 to “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved “%1” to a new space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 got a new key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made and tested the backup “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored from a backup or a recovery sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved the keys between keychain and vault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took the key of “%1” off this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A filter was set: not all known access is listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a first key that is not the owner&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The space&apos;s own key gave them everything directly, for good. Whoever did that has the space&apos;s key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the owner did not mean this, only moving to a new space helps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: an item dated far ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An item is dated %1. Nothing dated earlier can overwrite it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask them to check their clock. If it was on purpose, end their access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: editing with no end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consider ending this access, and set an end date next time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: holds everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 All of that can be passed on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If that is more than they need, give less next time, or end it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: used by %n (person|people)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A ticket works for everyone who gets hold of it. If it was meant for one, it has been passed around.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check who came through it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: access about to end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It covers items dated until %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew it, or let it end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only its giver, or someone above them, can renew it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: not among your people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have not saved this key under a name. Their chain: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find out who it is, compare check codes, and give them a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: still in date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who has a copy can use it, any number of times, whether or not it was used before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destroy copies that you no longer need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a grant that another makes needless</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of it is also given by this chain: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of it is also given by other chains, such as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no need to renew this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access to “%1” on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (discovered)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more, which the HTML report lists.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln grant(s) (is|are) known; in date today: %1. Access cannot be taken back, and its dates limit which items it covers, not when it is used.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why it matters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who has access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody that this computer knows of.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has a section, like everyone in an open space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>owns the space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>got everything from the space&apos;s own key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made here on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discovered on %1, in items that were written with it or with access passed on from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used for one item, dated %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Used for %n item(s), dated from %1 to %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>+ %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a contact card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an invitation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a request for access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a notice of a new key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the space “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install Stile, a free app that keeps track of who may view and edit shared data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start it, choose Open, and hold this page up to the camera or give it a photo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile tells you what this is. Nothing changes until you accept it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 writes: “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To be sure who sent it, ask %1 to read you their check code:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it and its password can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a code in the picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds more than %1 invitations and addresses, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile&apos;s own vault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an archive or an office document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (retired)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for your keychain. It may be asking for its password in another window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile&apos;s passphrase vault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after the year 9999</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (old key)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ticket %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ticket “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (your other computer)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls themself “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whoever holds the ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whoever holds the ticket “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>someone who calls themself “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>someone unknown (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is incomplete: the end is cut off. Ask for it to be sent again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged: other data follows where it should end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged: the name of a folder in it cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder&apos;s name is past Willow&apos;s limit of 4096 bytes or 4096 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A % in a folder&apos;s name needs two hex digits after it. Write %25 for % itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged: the dates in step %1 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its dates end before they begin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 passes on a section that its giver did not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 passes on a folder that its giver did not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 passes on dates that its giver did not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is passed on more than 1,000 times, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its beginning was made for the other kind of space: open instead of managed, or the reverse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its beginning is not signed by the space&apos;s own key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signature on step %1 was not made by the person who held the access, or something was changed afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access is made out to someone else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access is for viewing, not for editing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access is for another space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item lies outside the section, folder or dates of the access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item was not signed by the holder of the access, or was changed afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item&apos;s content is not the content that was signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drop is damaged here, and nothing after this point can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This willow:// address is incomplete or mistyped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is empty. Ask for it to be sent again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no invitation, contact card or anything else from Stile in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is %1, not something that Stile opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not something that Stile reads, or it is an incomplete piece of one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is incomplete: part of it is missing. Copy all of it, or ask for it as a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged: something in it was mistyped or changed. Ask for it as a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is incomplete: it comes as %2 codes. Still missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was made by a newer version. Update Stile, then open it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is larger than 16 MiB, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is larger than %1 MiB, which is Stile&apos;s limit for this kind of file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is longer than 1 MiB, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is damaged: it has a character that is not a hex digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a bare key or id, not access. Add it under People, or join a space with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No code was found in the picture. Try a closer or sharper one that shows the whole code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has a QR code, but not one from Stile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is damaged or incomplete. Ask for it to be sent again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has more than 100 megapixels, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document has more than %1 pages, which is Stile&apos;s limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a HEIC photo. Install heif-convert (package libheif-examples), or save it as JPEG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of picture needs the package qt6-image-formats-plugins. Install it, or save the picture as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF has a password. Open it in a viewer and scan the screen instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a Stile backup. Use Restore to open it, and never send it to anyone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a recovery sheet, which holds secret keys. Use Restore, and never send it to anyone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is %1, not a backup. It holds none of your keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is damaged or incomplete. Nothing was changed; try another copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is %1, not a contact card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key file holds 64 hex digits and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name needs between 1 and 80 visible characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note can have up to 2,000 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a time. Write a date like 2027-03-31, a time like 2027-03-31T18:00:00Z, a span like 30d, never, or @ and a timestamp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a space&apos;s id: 64 hex digits, with + before an open space&apos;s and - before a managed one&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The passphrase is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word %1 is not one of the recovery words. Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recovery phrase has %2 words, and this is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a typing error in line %1 of the recovery sheet, or that line is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody here is called “%1”. Add their contact card first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no space “%1” here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” fits more than one. Give the 64 hex digits instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2. Choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was changed after its sender signed it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was put together by someone other than the person who gave the access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ticket&apos;s key does not fit the access in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It claims to replace something, but the signature for that is false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ticket needs its password. Ask the sender for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not the ticket&apos;s password. Nothing was changed; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ticket carries a key, which bare Willow bytes cannot hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too long for QR codes. Send it as a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile does not know who you are yet. Give your name first (stile-cli me new NAME).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There already is one called “%1”. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key makes the other kind of space. A managed space&apos;s id ends in an odd digit, an open one&apos;s in an even one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a managed space. Only an invitation lets you in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You hold no access to “%1” that you could use or pass on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In an open space everyone can already edit their own section. Send them the space&apos;s id instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That end date has passed. Choose today or a later day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is you. Choose someone else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such access here to send.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing that you gave which could be made to last longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing in it to keep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the owner of a space can do that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An open space can exclude nobody: anyone who knows it has a section there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the new check code with them by phone or in person first: a thief could send this too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is not in a backup yet. Make one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no keychain to keep your keys in. Stile can keep them under a passphrase instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is locked, or its question was cancelled. Nothing is lost: unlock it and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your keys were kept in %1, which does not answer. Nothing was changed: start it and try again, or restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not give back what Stile stored. Nothing was changed: try again, or restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key was kept in %1 and is not there now. Stile will not make a new one in its place: try again, or restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key was taken off this computer. Restore a backup to bring it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is done, but %1 would not delete its copy of the key. Remove the item called Stile there yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your keys are locked with your passphrase.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not the passphrase. Nothing was changed; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That recovery phrase or passphrase does not open this backup. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file with your keys is damaged. It was left as it is; restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile&apos;s records on this computer are damaged. They were left as they are, and your keys are not affected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no good automatic copy. Restore a backup instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These records were saved by a newer version, and were left untouched. Update Stile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another Stile is busy saving. Nothing was changed; try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile&apos;s folder is read-only, so nothing was changed. Allow writing to it and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full, so nothing was changed. Make room and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile&apos;s records could not be read or saved (%1). Nothing was changed; check the disk and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for items dated until %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with no end date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for items dated from %1 until %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for items dated from %1, with no end date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can view %1 and edit %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can view and edit %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can view %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can edit %2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can view and edit %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can view %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can edit %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your own section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>their own section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1’s section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the section of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>everything in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in all sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all folders in all sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>view %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View and edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edits %1; views %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (starts %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>view only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edit only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>views only %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edits only %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>until %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing held back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone who can edit with no end date can make items that nobody can ever overwrite, by dating them far ahead. This cannot be taken back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shows what this computer knows. Anyone with access can pass it on without telling you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a passphrase with --passphrase-file or STILE_PASSPHRASE_FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it with --password-file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then add --compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stile-cli repair sets them aside and goes back to the last good automatic copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stile-cli repair --empty makes room for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--at needs a moment, and “never” is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--format is stile, hex or raw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A QR code or a sheet holds an envelope, so it goes without --format hex or raw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw bytes and --json cannot share the output. Add --out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There may be several files to write, so --out must be a folder that exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder is missing or read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ticket is a secret: anyone who holds it can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is their own section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last argument is read or write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No, by no chain that this computer knows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In part: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One person&apos;s section. Default: all at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say whether a known chain lets someone reach a place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List everyone known to reach a place, and who let them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report all known access, and what needs attention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .pdf, .html, .csv, .json or .svg file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what was created, granted, accepted and imported here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing that you gave ends soon. Name someone to renew them anyway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A renewal has an end. For access without one, use invite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They hold nothing there that this computer knows of.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile will not offer to renew them. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access cannot be taken back. Nothing was changed; these are the choices.

Stop renewing (add --stop-renewing): %1

Move to a new space (space move --without): %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left behind: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out (%1): %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was a preview. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The old space is retired. Data does not move by itself: it must be signed again for the new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew what you gave someone, or all that ends soon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: for as long again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what can be done to end someone&apos;s access, and when it takes effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let it run out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move everyone else to a new space and retire this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who stays behind; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take along someone who came through them or by a ticket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only show who would lose what.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An entry needs a --path, and sits in one section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a capability, not a signed entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authorised. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a file&apos;s WILLIAM3 digest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign an entry with the access that you hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the signed entry to a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decide whether signed entries are authorised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also compare with this content.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to forget %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forgot %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is you. To delete a key of yours, use me forget.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not one of your identities. Use people forget.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do it. Without this, only say what depends on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget someone&apos;s name. This does not end their access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete a space&apos;s records and its key from this computer. This ends nobody&apos;s access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete one of your identities and its key from this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --role (viewer, contributor, editor, drop-off) or --mode (read, write, read-write).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--mode is read, write or read-write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--role is viewer, contributor, editor, drop-off or custom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop-off is always their own section. For another, use --mode write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--from needs a moment. For access with no start, leave it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its dates are past: it covers no item dated today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --to or --ticket. --label and --password-file belong to a ticket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access is on record. stile-cli resend writes an invitation again; a ticket has to be made anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A date (included), a time (excluded), a span like 30d, never, or @timestamp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few words for whoever opens it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give access. It can be passed on, and cannot be taken back before its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name or a key; may be repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For whoever holds it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>viewer, contributor, editor or drop-off; ends in three months by default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is not restricted is as wide as your own access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One person&apos;s section, or all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let --path limit editing alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover no item dated before this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to call the ticket in your tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock the ticket with the file&apos;s first line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the invitations that you gave someone again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the owner what you hold and what you passed on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for access to a space, by its name or id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask to edit as well as to view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup is encrypted. Give its passphrase with --passphrase-file or --phrase-file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is written, and was restored once as a test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys can move to keychain or vault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keys have moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This home has no vault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vault has its new passphrase. Backups keep theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer. Keep the backup that has it: later ones will not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet holds your keys unencrypted. Print it, lock it away, and delete the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The records are sound. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The damaged records are kept as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile goes on from its copy of %1. Anything later is not in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup&apos;s passphrase or recovery phrase, if it is not the vault&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the keys and all records to one encrypted file, and test it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge in a backup, or a recovery sheet: its PDF, a photo, or its lines typed into a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set aside a vault whose passphrase is forgotten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where each key is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a recovery sheet to print.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move all keys to the keychain or the vault.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the vault&apos;s passphrase to the first line of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a space&apos;s own key off this computer, once it is in a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set damaged records aside and go back to the last good automatic copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from nothing instead, to restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your key: %1
Check code: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not one of your identities. stile-cli me list shows them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From now on you act as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To shut the old key out of a space that you own: stile-cli space move %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed. If stile-cli me list shows %1 there, add --compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is saved as your computer. You hold nothing that it lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is saved as your computer. Import these there:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make an identity and use it from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write your contact card. It holds no secret.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List your identities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch to another of your identities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass all that you hold to your other computer. It needs that computer&apos;s contact card, and copies no secret.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have compared its check code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass all that you hold to a new key. Writes a notice for your contacts, and requests for fresh access.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the notice of your new key again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genuine. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their note: “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check code: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain files, pictures, text or addresses, and store nothing. - is standard input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept invitations, tickets, cards and receipts, or import batches and drops for the audit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the sender under this name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ticket&apos;s password, in the file&apos;s first line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have compared check codes with the sender.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1. Check code: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody is saved yet. Ask for their contact card, then use people add.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save or rename someone, from their contact card or key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have compared check codes with them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List your people.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say all that someone is known to hold, in every space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--clock is willow25-v2, willow25 or spec.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the clock of apps built on hifitime 4.3.1 or older. Newer ones are a day ahead of it, on willow25-v2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Created. Anyone can join it with its id:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Created. Its key is in no backup yet: see stile-cli backup. Its id:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no spaces yet. Make one with space new, or import an invitation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How its apps count time: willow25-v2 (default), willow25 or spec.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a managed space, which only invitations let into, or an open one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who knows its id has a section of their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take up your section in an open space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the spaces known here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename a space here, or change its clock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its new name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder with Stile&apos;s records (or STILE_HOME).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep keys in a vault under the file&apos;s first line (or STILE_PASSPHRASE_FILE).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stile-cli decides who may view and edit your Willow data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples:
  stile-cli me new Anna
  stile-cli space new Family
  stile-cli people add Ben ben.stile
  stile-cli invite Family --to Ben --role contributor --path recipes --out ben.png
  stile-cli invite --help

Exit status: 0 done or yes, 1 refused or no, 2 unreadable input or a wrong call.
</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: stile-cli %1 %2. Add --help for examples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to a file or into a folder; .png and .svg give a QR code, .pdf a sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An envelope, or bare Willow&apos;25 capabilities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder: names between slashes, %XX for any byte.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A date, an RFC 3339 time, a span like 30d, or @timestamp. Default: now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the existing key in this file of 64 hex digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End access: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access that was given cannot be taken back. This is what you can do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let it run out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop renewing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to a new space without them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See who would move…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move “%1” to a new space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the new space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody else is known here. The new space starts with you alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone ticked gets a new invitation, directly from you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left behind: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data does not move by itself. Your apps must save it again in the new space, signed by its authors if it is to stay theirs. Anyone not known here is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loses it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loses it: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new space is ready, and the old one is retired. Send everyone their invitation, and make a new backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For as long again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each gets a new invitation, which they have to accept. The old one stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until the end of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whom to renew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After renewal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is a space?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where a group keeps its things, like a garden with a fence. Your apps hold the things. Stile decides who gets in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is a section?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each person has a section of their own in the space, like a plot in a garden. Every section has its own folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They can pass it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They can give others the same or less, never more. You hear of it only from a receipt, or when it is used to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why access cannot be taken back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is like a signed letter in their hands: there is no server where you could cancel it. So it has an end date. Shorter is safer, and renewing is easy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n other(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Invite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whom do you want to invite?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What may they do in “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where in “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until when?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is this right for “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the invitation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one person, or make a ticket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You invite people to a space, and you have none yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can never be taken back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be taken back before its end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its end they keep their access to older items, which includes erasing them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its end they can still view the older items.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who holds the ticket can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone with the ticket and its password can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each gets an invitation of their own: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note for them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views your section. Like anyone, they can edit their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views, changes and deletes in your section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views everyone&apos;s items and changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contributor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views everyone&apos;s items, and adds and edits their own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views, changes and deletes everyone&apos;s items.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds and edits their own items, and views nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than you have yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick View, Edit or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out items dated before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own access starts on %1, so theirs cannot start sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own access lasts until %1, so theirs cannot last longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a folder as your app calls it, capitals included: recipes, or recipes/soups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also let them view what is outside this folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their own section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that I can give</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can pass on only what you have. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People whose contact card I have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone whose card I don&apos;t have: make a ticket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cards yet. Ask them to open Stile and send you their contact card, or make a ticket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a card from a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name, or several with commas for one ticket each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional. Tell it to them another way, such as by phone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ticket works even for someone who has no Stile yet. But anyone who holds it can use it, any number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is meant for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People to invite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the words again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have written them down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write down these twelve words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup is one file with your keys, spaces and people. These words, its recovery phrase, are the only way to open it. Keep them on paper, away from the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now type them back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The twelve words, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This makes sure that what you wrote down will work on the day you need it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word %1 is not the one that was shown. Look at the words again, and mend your paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile backup %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile backup (*.stile-backup)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is saved, and was restored once as a test. Put a copy somewhere other than this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A page to print that brings back your keys, even if every computer and file is lost. It does not record whom you invited; a backup does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no password. Whoever sees it can act as you and give away your spaces. Print it, lock it away, and delete the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recovery sheet is saved. Print it, then delete the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save to print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the recovery sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile recovery sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is this your other computer?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: Laptop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other computer shows this code under Me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its check code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it my access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile now treats that computer as yours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was the old computer stolen?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then whoever has it can still do everything in the spaces that you own. Only a move to a new space shuts them out. If you still have it, there is no need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no keychain. Your keys stay where they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your keys have moved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the key of “%1” off this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Daily work does not need the space&apos;s own key: you go on inviting people with your own. A thief who gets your own key still has everything in the space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the backup that has this key. Later backups will not have it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up first…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add my other computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Stile on the other computer and give your name there. Under Me, save its contact card and bring it here. You then get invitations to open there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste its card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose its card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace my key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do this if your computer was lost or stolen, or if someone else may have your key. You get a notice to send to your people, and a request for fresh access to each space that others own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have a new key, and a new check code. Make a new backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few unrelated words work well. Nobody can reset it for you, but a backup brings your keys back without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Use at least %n character(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The two are not the same. Type them again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock your keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Stile needs your key for this. It locks again after %n minute(s) without use.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I forgot it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protect your keys with a passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile will keep your keys in a file that only this passphrase opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change your passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Present passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your passphrase is changed. Backups keep their own recovery phrase.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup or a recovery sheet brings your keys back without the passphrase. You then choose a new one; the old locked file is set aside, not deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you restore is added to what is here. Nothing is overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a backup file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings back your keys, spaces and people. You need its twelve words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a recovery sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brings back your keys and the spaces that you own, but not whom you invited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a photo of it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type it in…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the twelve words that you wrote down for “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the numbered lines from the bottom of the sheet, each with its number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide this message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show or hide what is typed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Technical details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy the text or the picture first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the camera…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No camera was found. Take a photo of the code with a phone, and open that instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera does not work: %1. Is another app using it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open something else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file or picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an invitation, a contact card, a request, a receipt or data from a Willow app. Stile says what it is, and stores nothing until you accept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a code on my screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can also drop it here. A whole mail or chat message will do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the code up to the camera, so that it fills most of the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This desktop does not let Stile see the screen. Take a screenshot, copy it, and press Paste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 codes read. Still missing: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep holding it up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the others in any order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip to the next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join this space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for access…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send a receipt…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was stored. Do not rely on it; ask the sender for a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender writes:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ticket&apos;s password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They read me the same code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not save a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save them as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their new check code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender&apos;s check code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to my people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invite them…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use their new key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the audit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep for the audit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can undo this from the Edit menu until you close Stile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I understand that this key is in no backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose key is this?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mine: it becomes one of my identities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A space&apos;s: I become the owner of that space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile keeps a protected copy. The file that you chose stays as it is, unprotected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key is imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First, what is your name?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The people you share with will see it. You need no account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An identity has its own name, key and contact card: one for work and one for the family, say.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New spaces and cards now use this identity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file with a Willow key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile does not know you yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give your name to get a contact card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give my name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send your contact card to anyone who should be able to invite you. It is no secret.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your check code, to read out when someone asks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My contact card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all of your keys are in a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of your keys are in a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If this computer is lost, only a backup or a recovery sheet brings back your spaces. Nobody can reset a key for you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a recovery sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make another identity…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Willow key…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the passphrase…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock my keys now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your keys are locked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move keys to this computer&apos;s keychain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep keys under a passphrase instead…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add my other computer…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace my key…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the notice of my new key again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it off this computer…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to your people</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They read me the same code, by phone or in person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They call themself “%1”. The name that you give them stays on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their check code. They see it under Me.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the contact card, or a picture of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key has been replaced by a newer one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have compared check codes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have not compared check codes yet. Have them read theirs to you, to be sure that this is really them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody here yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To invite someone by name, you need their contact card. They find it in their Stile under Me, and can send it as a file, a picture or a text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a contact card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send my own card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invite…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and check code…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give them a name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All their access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None that is known here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Public key (subspace id):
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>QR code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code %1 of %2. All are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let them scan the code, or send it by mail or chat. It works for them alone, so it is safe on the way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send or save it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whoever has your card can invite you. It gives them nothing, and it is not a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send this to someone who has the access. They can answer with an invitation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send this to whoever invited you, or to the owner of the space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send this to your people, then read them your new check code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which one to hand over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture for print (SVG)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For another Willow app…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Willow bytes (*.bin)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For another Willow app, as text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile file (*.stile)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet to print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save all in a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ticket was not saved or copied, and cannot be shown again. If it has been scanned, press Done once more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To prove that it is from you, read them your check code:
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied. Paste it into a message within a minute; then Stile clears the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied. Paste it into a message.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as “%1”. Now send it to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Saved %n file(s). Send each to its person.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Ask for access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What they call it, if you know</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit, without viewing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Until a certain day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This makes a contact card that says what you would like. They decide what to give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I would like to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Because</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been done here yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left to run out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends soon</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>… %n more step(s) …</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Choose someone to see what they can do, and who let them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How it was passed on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Person</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View or edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current or past</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing here needs your attention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is their own section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in part: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For items dated</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln can edit all of it.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln can view all of it.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more grant(s) (reaches|reach) part of it.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is known to have access there on that day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who can reach this folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who let them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture of who passed access to whom. The Access tab has the same as a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Larger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End access…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask to renew…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name them…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invite someone…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass on…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: Family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Managed: only people who are invited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open: anyone can join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You own it and decide who may view and edit what. Right for a family, a club or a team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody owns it, and nobody can be kept out. Each person has a section and decides who may view and edit there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind cannot be changed later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join an open space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join an open space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you want to call it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste what a member sent you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joining gives you a section of your own. To view other people&apos;s sections, you need their invitations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not the whole address of a space. A member finds it under More, then “Copy the address”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have joined “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings of this space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the Willow specification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in older Willow apps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in today&apos;s Willow apps (usual)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Willow apps count time in slightly different ways. Change this only if an app&apos;s dates are a day off. Access already given stays as it is; only the dates shown for it move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Namespace id: %1
Clock: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open space. Each person decides about their own section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Managed space. You own it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Managed space, owned by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Managed space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ways to look at this space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln invitation(s) that you gave (ends|end) soon.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (match|matches).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This space is retired: “%1” replaces it. What was given here still works here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the new one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied. Whoever has it can choose New space, then “Join an open space”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send a receipt for all I hold and gave…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to a new space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget this space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For programs (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is saved, with only what matches the filters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bar without a start date begins when this computer learnt of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln more…</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Who has access, from the owner down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches. Clear the search or the filters to see everyone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No access is known here yet. Invite someone, or open what you were sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read capability (view)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write capability (edit)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Communal namespace (open space): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Owned namespace (managed space): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subspace (section): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path prefix (folder): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timestamps: %1 to %2, on the %3 clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receiver of step %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelope: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sender&apos;s public key: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What Stile can and cannot do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody can give more than they have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step is signed, and can only narrow the section, the folder and the dates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access cannot be taken back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs out at its end date. To shut someone out sooner, move to a new space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An end date is about the items&apos; dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After it, a viewer can still view older items, and an editor can still erase them. Saving an item again with a later date protects it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People can pass access on unseen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You learn of it from a receipt, or by opening data from a Willow app.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lost key cannot be reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a backup or a recovery sheet brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stile lets chosen people over a fence.

Free software under the MIT licence, built on Willow and Meadowcap, Qt and libsodium.

The German and Spanish translations are model-made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main actions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile: an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New space…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste and open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search this space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an example. Try anything: nothing here is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Stile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo forgetting “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is forgotten. Nobody&apos;s access has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decide who may view and edit your Willow data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the records in this folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something to open for review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces, People and Me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your keys are not all backed up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: ends soon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type your name first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an invitation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welcome to Stile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decide who may view and edit what you keep in Willow apps. It works offline and needs no account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What should others call you?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No spaces yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a space to share things of your own. If someone wants to invite you, send them your contact card and open what they send back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an invitation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send my card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The damaged records are kept as “%1” in Stile&apos;s folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a good automatic copy from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stile cannot open its records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
