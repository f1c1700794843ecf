<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Tr</name>
    <message>
        <source>Not genuine</source>
        <translation>Nicht echt</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Cannot be opened</source>
        <translation>Lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>For the space “%1”.</source>
        <translation>Für den Raum „%1“.</translation>
    </message>
    <message>
        <source>For a space that is new to you.</source>
        <translation>Für einen Raum, der für Sie neu ist.</translation>
    </message>
    <message>
        <source>For a space that is new to you, which calls itself “%1”.</source>
        <translation>Für einen Raum, der für Sie neu ist und sich „%1“ nennt.</translation>
    </message>
    <message>
        <source>It claims to replace “%1”, but that space&apos;s owner did not sign the claim. Stile will not treat it as a replacement.</source>
        <translation>Er soll angeblich „%1“ ersetzen, aber der Eigentümer jenes Raums hat das nicht unterschrieben. Stile behandelt ihn nicht als Ersatz.</translation>
    </message>
    <message>
        <source>You already have a space called “%1”, and this is a different one. Genuine does not mean trusted: ask the sender.</source>
        <translation>Sie haben schon einen Raum namens „%1“, und dies ist ein anderer. Echt heißt nicht vertrauenswürdig: Fragen Sie beim Absender nach.</translation>
    </message>
    <message>
        <source>This space has been retired, and replaced by “%1”.</source>
        <translation>Dieser Raum wurde stillgelegt und durch „%1“ ersetzt.</translation>
    </message>
    <message>
        <source>Its chain does not begin with the owner that you know for this space.</source>
        <translation>Die Kette beginnt nicht bei dem Eigentümer, den Sie für diesen Raum kennen.</translation>
    </message>
    <message>
        <source>The sender uses another clock for this space, so their dates may differ from yours by a day.</source>
        <translation>Der Absender nutzt für diesen Raum eine andere Uhr; seine Datumsangaben können daher um einen Tag von Ihren abweichen.</translation>
    </message>
    <message>
        <source>Reading the drop…</source>
        <translation>Datenpaket wird gelesen…</translation>
    </message>
    <message>
        <source>Give a passphrase with --passphrase-file or STILE_PASSPHRASE_FILE.</source>
        <translation>Geben Sie eine Passphrase mit --passphrase-file oder STILE_PASSPHRASE_FILE an.</translation>
    </message>
    <message>
        <source>Give it with --password-file.</source>
        <translation>Geben Sie es mit --password-file an.</translation>
    </message>
    <message>
        <source>Then add --compared.</source>
        <translation>Fügen Sie dann --compared hinzu.</translation>
    </message>
    <message>
        <source>stile-cli repair sets them aside and goes back to the last good automatic copy.</source>
        <translation>stile-cli repair legt sie beiseite und kehrt zur letzten intakten automatischen Kopie zurück.</translation>
    </message>
    <message>
        <source>stile-cli repair --empty makes room for that.</source>
        <translation>stile-cli repair --empty schafft dafür Platz.</translation>
    </message>
    <message>
        <source>--at needs a moment, and “never” is none.</source>
        <translation>--at braucht einen Zeitpunkt, und „never“ ist keiner.</translation>
    </message>
    <message>
        <source>--format is stile, hex or raw.</source>
        <translation>--format ist stile, hex oder raw.</translation>
    </message>
    <message>
        <source>A QR code or a sheet holds an envelope, so it goes without --format hex or raw.</source>
        <translation>Ein QR-Code oder ein Blatt enthält einen Umschlag und geht daher nicht mit --format hex oder raw.</translation>
    </message>
    <message>
        <source>Raw bytes and --json cannot share the output. Add --out.</source>
        <translation>Rohe Bytes und --json können sich die Ausgabe nicht teilen. Fügen Sie --out hinzu.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>it is their own section</source>
        <translation>es ist der eigene Bereich</translation>
    </message>
    <message>
        <source>The last argument is read or write.</source>
        <translation>Das letzte Argument ist read oder write.</translation>
    </message>
    <message>
        <source>No, by no chain that this computer knows.</source>
        <translation>Nein, über keine Kette, die dieser Computer kennt.</translation>
    </message>
    <message>
        <source>Yes: %1.</source>
        <translation>Ja: %1.</translation>
    </message>
    <message>
        <source>In part: %1</source>
        <translation>Teilweise: %1</translation>
    </message>
    <message>
        <source>One person&apos;s section. Default: all at once.</source>
        <translation>Der Bereich einer Person. Standard: alle zugleich.</translation>
    </message>
    <message>
        <source>Say whether a known chain lets someone reach a place.</source>
        <translation>Sagen, ob eine bekannte Kette jemandem Zugriff auf einen Ort gibt.</translation>
    </message>
    <message>
        <source>List everyone known to reach a place, and who let them.</source>
        <translation>Alle auflisten, deren Zugriff auf einen Ort bekannt ist, und wer ihn erlaubt hat.</translation>
    </message>
    <message>
        <source>Report all known access, and what needs attention.</source>
        <translation>Über jeden bekannten Zugriff berichten und darüber, was zu beachten ist.</translation>
    </message>
    <message>
        <source>A .pdf, .html, .csv, .json or .svg file.</source>
        <translation>Eine Datei vom Typ .pdf, .html, .csv, .json oder .svg.</translation>
    </message>
    <message>
        <source>List what was created, granted, accepted and imported here.</source>
        <translation>Auflisten, was hier erstellt, gegeben, angenommen und importiert wurde.</translation>
    </message>
    <message>
        <source>Nothing that you gave ends soon. Name someone to renew them anyway.</source>
        <translation>Nichts, was Sie gegeben haben, endet bald. Nennen Sie eine Person, um trotzdem zu verlängern.</translation>
    </message>
    <message>
        <source>A renewal has an end. For access without one, use invite.</source>
        <translation>Eine Verlängerung hat ein Ende. Für Zugriff ohne Ende nutzen Sie invite.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>They hold nothing there that this computer knows of.</source>
        <translation>Die Person hat dort keinen Zugriff, von dem dieser Computer weiß.</translation>
    </message>
    <message>
        <source>Stile will not offer to renew them. %1</source>
        <translation>Stile schlägt für diese Person keine Verlängerung mehr vor. %1</translation>
    </message>
    <message>
        <source>Left behind: %1</source>
        <translation>Bleibt zurück: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Kommt mit: %1</translation>
    </message>
    <message>
        <source>Left out (%1): %2</source>
        <translation>Ausgelassen (%1): %2</translation>
    </message>
    <message>
        <source>This was a preview. Nothing was changed.</source>
        <translation>Das war eine Vorschau. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Renew what you gave someone, or all that ends soon.</source>
        <translation>Verlängern, was Sie jemandem gegeben haben, oder alles, was bald endet.</translation>
    </message>
    <message>
        <source>Default: for as long again.</source>
        <translation>Standard: noch einmal so lange.</translation>
    </message>
    <message>
        <source>Let it run out.</source>
        <translation>Auslaufen lassen.</translation>
    </message>
    <message>
        <source>Move everyone else to a new space and retire this one.</source>
        <translation>Mit allen anderen in einen neuen Raum umziehen und diesen stilllegen.</translation>
    </message>
    <message>
        <source>Who stays behind; may be repeated.</source>
        <translation>Wer zurückbleibt; mehrfach möglich.</translation>
    </message>
    <message>
        <source>Only show who would lose what.</source>
        <translation>Nur zeigen, wer was verlieren würde.</translation>
    </message>
    <message>
        <source>An entry needs a --path, and sits in one section.</source>
        <translation>Ein Eintrag braucht --path und liegt in genau einem Bereich.</translation>
    </message>
    <message>
        <source>This is a capability, not a signed entry.</source>
        <translation>Das ist eine Capability, kein unterschriebener Eintrag.</translation>
    </message>
    <message>
        <source>Authorised. %1</source>
        <translation>Berechtigt. %1</translation>
    </message>
    <message>
        <source>Print a file&apos;s WILLIAM3 digest.</source>
        <translation>Den WILLIAM3-Digest einer Datei ausgeben.</translation>
    </message>
    <message>
        <source>Sign an entry with the access that you hold.</source>
        <translation>Einen Eintrag mit Ihrem Zugriff unterschreiben.</translation>
    </message>
    <message>
        <source>Default: your own.</source>
        <translation>Standard: Ihr eigener.</translation>
    </message>
    <message>
        <source>Decide whether signed entries are authorised.</source>
        <translation>Prüfen, ob unterschriebene Einträge berechtigt sind.</translation>
    </message>
    <message>
        <source>Also compare with this content.</source>
        <translation>Auch mit diesem Inhalt vergleichen.</translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to forget %1.</source>
        <translation>Nichts wurde geändert. Fügen Sie --yes hinzu, um %1 zu vergessen.</translation>
    </message>
    <message>
        <source>Forgot %1.</source>
        <translation>Vergessen: %1.</translation>
    </message>
    <message>
        <source>That is you. To delete a key of yours, use me forget.</source>
        <translation>Das sind Sie selbst. Um einen eigenen Schlüssel zu löschen, nutzen Sie me forget.</translation>
    </message>
    <message>
        <source>That is not one of your identities. Use people forget.</source>
        <translation>Das ist keine Ihrer Identitäten. Nutzen Sie people forget.</translation>
    </message>
    <message>
        <source>Do it. Without this, only say what depends on it.</source>
        <translation>Ausführen. Ohne diese Option wird nur gesagt, was davon abhängt.</translation>
    </message>
    <message>
        <source>Forget someone&apos;s name. This does not end their access.</source>
        <translation>Den Namen einer Person vergessen. Das beendet ihren Zugriff nicht.</translation>
    </message>
    <message>
        <source>Delete a space&apos;s records and its key from this computer. This ends nobody&apos;s access.</source>
        <translation>Aufzeichnungen und Schlüssel eines Raums von diesem Computer löschen. Das beendet keinen Zugriff.</translation>
    </message>
    <message>
        <source>Delete one of your identities and its key from this computer.</source>
        <translation>Eine Ihrer Identitäten samt Schlüssel von diesem Computer löschen.</translation>
    </message>
    <message>
        <source>Give either --role (viewer, contributor, editor, drop-off) or --mode (read, write, read-write).</source>
        <translation>Geben Sie entweder --role (viewer, contributor, editor, drop-off) oder --mode (read, write, read-write) an.</translation>
    </message>
    <message>
        <source>--mode is read, write or read-write.</source>
        <translation>--mode ist read, write oder read-write.</translation>
    </message>
    <message>
        <source>--role is viewer, contributor, editor, drop-off or custom.</source>
        <translation>--role ist viewer, contributor, editor, drop-off oder custom.</translation>
    </message>
    <message>
        <source>Drop-off is always their own section. For another, use --mode write.</source>
        <translation>drop-off gilt immer für den eigenen Bereich der Person. Für einen anderen nutzen Sie --mode write.</translation>
    </message>
    <message>
        <source>--from needs a moment. For access with no start, leave it out.</source>
        <translation>--from braucht einen Zeitpunkt. Für Zugriff ohne Anfang lassen Sie es weg.</translation>
    </message>
    <message>
        <source>Its dates are past: it covers no item dated today.</source>
        <translation>Der Zeitraum ist vorbei: Der Zugriff gilt für keinen Eintrag mit heutigem Datum.</translation>
    </message>
    <message>
        <source>The access is on record. stile-cli resend writes an invitation again; a ticket has to be made anew.</source>
        <translation>Der Zugriff ist verzeichnet. stile-cli resend schreibt eine Einladung erneut; ein Ticket muss neu erstellt werden.</translation>
    </message>
    <message>
        <source>A date (included), a time (excluded), a span like 30d, never, or @timestamp.</source>
        <translation>Ein Datum (einschließlich), ein Zeitpunkt (ausschließlich), eine Dauer wie 30d, never oder @Zeitstempel.</translation>
    </message>
    <message>
        <source>A few words for whoever opens it.</source>
        <translation>Ein paar Worte für die Person, die es öffnet.</translation>
    </message>
    <message>
        <source>A name or a key; may be repeated.</source>
        <translation>Ein Name oder Schlüssel; mehrfach möglich.</translation>
    </message>
    <message>
        <source>For whoever holds it, any number of times.</source>
        <translation>Für jeden, der es hat, beliebig oft.</translation>
    </message>
    <message>
        <source>What is not restricted is as wide as your own access.</source>
        <translation>Was nicht eingeschränkt wird, reicht so weit wie Ihr eigener Zugriff.</translation>
    </message>
    <message>
        <source>One person&apos;s section, or all.</source>
        <translation>Der Bereich einer Person oder all.</translation>
    </message>
    <message>
        <source>Let --path limit editing alone.</source>
        <translation>Mit --path nur das Bearbeiten einschränken.</translation>
    </message>
    <message>
        <source>Cover no item dated before this.</source>
        <translation>Für keinen Eintrag mit früherem Datum gelten.</translation>
    </message>
    <message>
        <source>What to call the ticket in your tree.</source>
        <translation>Wie das Ticket in Ihrer Übersicht heißen soll.</translation>
    </message>
    <message>
        <source>Lock the ticket with the file&apos;s first line.</source>
        <translation>Das Ticket mit der ersten Zeile der Datei sperren.</translation>
    </message>
    <message>
        <source>Write the invitations that you gave someone again.</source>
        <translation>Die Einladungen, die Sie jemandem gegeben haben, erneut schreiben.</translation>
    </message>
    <message>
        <source>Show the owner what you hold and what you passed on.</source>
        <translation>Dem Eigentümer zeigen, was Sie haben und was Sie weitergegeben haben.</translation>
    </message>
    <message>
        <source>Ask for access to a space, by its name or id.</source>
        <translation>Um Zugriff auf einen Raum bitten, mit dessen Namen oder Kennung.</translation>
    </message>
    <message>
        <source>Ask to edit as well as to view.</source>
        <translation>Neben dem Ansehen auch ums Bearbeiten bitten.</translation>
    </message>
    <message>
        <source>A backup is encrypted. Give its passphrase with --passphrase-file or --phrase-file.</source>
        <translation>Eine Sicherung ist verschlüsselt. Geben Sie ihre Passphrase mit --passphrase-file oder --phrase-file an.</translation>
    </message>
    <message>
        <source>The backup is written, and was restored once as a test.</source>
        <translation>Die Sicherung ist geschrieben und wurde einmal zur Probe wiederhergestellt.</translation>
    </message>
    <message>
        <source>Keys can move to keychain or vault.</source>
        <translation>Schlüssel lassen sich nach keychain oder vault verschieben.</translation>
    </message>
    <message>
        <source>The keys have moved.</source>
        <translation>Die Schlüssel wurden verschoben.</translation>
    </message>
    <message>
        <source>This home has no vault.</source>
        <translation>Dieser Stile-Ordner hat keinen Tresor.</translation>
    </message>
    <message>
        <source>The vault has its new passphrase. Backups keep theirs.</source>
        <translation>Der Tresor hat seine neue Passphrase. Sicherungen behalten ihre.</translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer. Keep the backup that has it: later ones will not.</source>
        <translation>Der Schlüssel des Raums ist von diesem Computer entfernt. Bewahren Sie die Sicherung mit ihm auf: Spätere enthalten ihn nicht.</translation>
    </message>
    <message>
        <source>The sheet holds your keys unencrypted. Print it, lock it away, and delete the file.</source>
        <translation>Das Blatt enthält Ihre Schlüssel unverschlüsselt. Drucken Sie es aus, schließen Sie es weg und löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>The records are sound. Nothing was changed.</source>
        <translation>Die Aufzeichnungen sind in Ordnung. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The damaged records are kept as %1.</source>
        <translation>Die beschädigten Aufzeichnungen bleiben als %1 erhalten.</translation>
    </message>
    <message>
        <source>Stile goes on from its copy of %1. Anything later is not in it.</source>
        <translation>Stile macht mit seiner Kopie vom %1 weiter. Alles Spätere fehlt darin.</translation>
    </message>
    <message>
        <source>The backup&apos;s passphrase or recovery phrase, if it is not the vault&apos;s.</source>
        <translation>Passphrase oder Sicherungswörter der Sicherung, falls es nicht die Passphrase des Tresors ist.</translation>
    </message>
    <message>
        <source>Write the keys and all records to one encrypted file, and test it.</source>
        <translation>Die Schlüssel und alle Aufzeichnungen in eine verschlüsselte Datei schreiben und diese testen.</translation>
    </message>
    <message>
        <source>Merge in a backup, or a recovery sheet: its PDF, a photo, or its lines typed into a file.</source>
        <translation>Eine Sicherung oder ein Notfallblatt einlesen: als PDF, Foto oder Datei mit den abgetippten Zeilen.</translation>
    </message>
    <message>
        <source>Set aside a vault whose passphrase is forgotten.</source>
        <translation>Einen Tresor beiseitelegen, dessen Passphrase vergessen wurde.</translation>
    </message>
    <message>
        <source>Say where each key is kept.</source>
        <translation>Sagen, wo jeder Schlüssel liegt.</translation>
    </message>
    <message>
        <source>Write a recovery sheet to print.</source>
        <translation>Ein Notfallblatt zum Drucken schreiben.</translation>
    </message>
    <message>
        <source>Move all keys to the keychain or the vault.</source>
        <translation>Alle Schlüssel in den Schlüsselbund oder den Tresor verschieben.</translation>
    </message>
    <message>
        <source>Change the vault&apos;s passphrase to the first line of a file.</source>
        <translation>Die erste Zeile einer Datei zur neuen Passphrase des Tresors machen.</translation>
    </message>
    <message>
        <source>Take a space&apos;s own key off this computer, once it is in a backup.</source>
        <translation>Den Schlüssel eines Raums von diesem Computer entfernen, sobald er in einer Sicherung ist.</translation>
    </message>
    <message>
        <source>Set damaged records aside and go back to the last good automatic copy.</source>
        <translation>Beschädigte Aufzeichnungen beiseitelegen und zur letzten intakten automatischen Kopie zurückkehren.</translation>
    </message>
    <message>
        <source>Start from nothing instead, to restore a backup.</source>
        <translation>Stattdessen leer beginnen, um eine Sicherung wiederherzustellen.</translation>
    </message>
    <message>
        <source>Your key: %1
Check code: %2</source>
        <translation>Ihr Schlüssel: %1
Prüfcode: %2</translation>
    </message>
    <message>
        <source>That is not one of your identities. stile-cli me list shows them.</source>
        <translation>Das ist keine Ihrer Identitäten. stile-cli me list zeigt sie.</translation>
    </message>
    <message>
        <source>From now on you act as %1.</source>
        <translation>Ab jetzt handeln Sie als %1.</translation>
    </message>
    <message>
        <source>To shut the old key out of a space that you own: stile-cli space move %1</source>
        <translation>So sperren Sie den alten Schlüssel aus einem Raum aus, der Ihnen gehört: stile-cli space move %1</translation>
    </message>
    <message>
        <source>Nothing was changed. If stile-cli me list shows %1 there, add --compared.</source>
        <translation>Nichts wurde geändert. Wenn stile-cli me list dort %1 zeigt, fügen Sie --compared hinzu.</translation>
    </message>
    <message>
        <source>It is saved as your computer. You hold nothing that it lacks.</source>
        <translation>Er ist als Ihr Computer gespeichert. Sie haben keinen Zugriff, der ihm fehlt.</translation>
    </message>
    <message>
        <source>It is saved as your computer. Import these there:</source>
        <translation>Er ist als Ihr Computer gespeichert. Importieren Sie dort Folgendes:</translation>
    </message>
    <message>
        <source>Make an identity and use it from now on.</source>
        <translation>Eine Identität erstellen und ab jetzt nutzen.</translation>
    </message>
    <message>
        <source>Write your contact card. It holds no secret.</source>
        <translation>Ihre Kontaktkarte schreiben. Sie enthält kein Geheimnis.</translation>
    </message>
    <message>
        <source>List your identities.</source>
        <translation>Ihre Identitäten auflisten.</translation>
    </message>
    <message>
        <source>Switch to another of your identities.</source>
        <translation>Zu einer anderen Ihrer Identitäten wechseln.</translation>
    </message>
    <message>
        <source>Pass all that you hold to your other computer. It needs that computer&apos;s contact card, and copies no secret.</source>
        <translation>Ihren ganzen Zugriff an Ihren anderen Computer weitergeben. Das braucht dessen Kontaktkarte und kopiert kein Geheimnis.</translation>
    </message>
    <message>
        <source>You have compared its check code.</source>
        <translation>Sie haben seinen Prüfcode verglichen.</translation>
    </message>
    <message>
        <source>Pass all that you hold to a new key. Writes a notice for your contacts, and requests for fresh access.</source>
        <translation>Ihren ganzen Zugriff an einen neuen Schlüssel weitergeben. Schreibt eine Mitteilung für Ihre Kontakte und Bitten um neuen Zugriff.</translation>
    </message>
    <message>
        <source>Write the notice of your new key again.</source>
        <translation>Die Mitteilung über Ihren neuen Schlüssel erneut schreiben.</translation>
    </message>
    <message>
        <source>Genuine. %1</source>
        <translation>Echt. %1</translation>
    </message>
    <message>
        <source>Imported. It held %1.</source>
        <translation>Importiert. Inhalt: %1.</translation>
    </message>
    <message>
        <source>It holds %1.</source>
        <translation>Inhalt: %1.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Their note: “%1”</source>
        <translation>Notiz dazu: „%1“</translation>
    </message>
    <message>
        <source>Check code: %1</source>
        <translation>Prüfcode: %1</translation>
    </message>
    <message>
        <source>Explain files, pictures, text or addresses, and store nothing. - is standard input.</source>
        <translation>Dateien, Bilder, Text oder Adressen erklären und nichts speichern. - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>Save the sender under this name.</source>
        <translation>Den Absender unter diesem Namen speichern.</translation>
    </message>
    <message>
        <source>A ticket&apos;s password, in the file&apos;s first line.</source>
        <translation>Das Passwort eines Tickets, in der ersten Zeile der Datei.</translation>
    </message>
    <message>
        <source>You have compared check codes with the sender.</source>
        <translation>Sie haben die Prüfcodes mit dem Absender verglichen.</translation>
    </message>
    <message>
        <source>Saved %1. Check code: %2</source>
        <translation>%1 gespeichert. Prüfcode: %2</translation>
    </message>
    <message>
        <source>Nobody is saved yet. Ask for their contact card, then use people add.</source>
        <translation>Noch ist niemand gespeichert. Bitten Sie um eine Kontaktkarte und nutzen Sie dann people add.</translation>
    </message>
    <message>
        <source>You have compared check codes with them.</source>
        <translation>Sie haben die Prüfcodes mit der Person verglichen.</translation>
    </message>
    <message>
        <source>List your people.</source>
        <translation>Ihre Kontakte auflisten.</translation>
    </message>
    <message>
        <source>Say all that someone is known to hold, in every space.</source>
        <translation>Jeden bekannten Zugriff einer Person nennen, in allen Räumen.</translation>
    </message>
    <message>
        <source>--clock is willow25-v2, willow25 or spec.</source>
        <translation>--clock ist willow25-v2, willow25 oder spec.</translation>
    </message>
    <message>
        <source>This is the clock of apps built on hifitime 4.3.1 or older. Newer ones are a day ahead of it, on willow25-v2.</source>
        <translation>Das ist die Uhr von Apps, die auf hifitime 4.3.1 oder älter aufbauen. Neuere sind ihr einen Tag voraus, mit willow25-v2.</translation>
    </message>
    <message>
        <source>Created. Anyone can join it with its id:</source>
        <translation>Erstellt. Jeder kann mit dieser Kennung beitreten:</translation>
    </message>
    <message>
        <source>Created. Its key is in no backup yet: see stile-cli backup. Its id:</source>
        <translation>Erstellt. Sein Schlüssel ist noch in keiner Sicherung: siehe stile-cli backup. Seine Kennung:</translation>
    </message>
    <message>
        <source>There are no spaces yet. Make one with space new, or import an invitation.</source>
        <translation>Es gibt noch keine Räume. Erstellen Sie einen mit space new, oder importieren Sie eine Einladung.</translation>
    </message>
    <message>
        <source>How its apps count time: willow25-v2 (default), willow25 or spec.</source>
        <translation>Wie seine Apps die Zeit zählen: willow25-v2 (Standard), willow25 oder spec.</translation>
    </message>
    <message>
        <source>Create a managed space, which only invitations let into, or an open one.</source>
        <translation>Einen verwalteten Raum erstellen, in den man nur mit Einladung kommt, oder einen offenen.</translation>
    </message>
    <message>
        <source>Anyone who knows its id has a section of their own.</source>
        <translation>Jeder, der seine Kennung kennt, hat einen eigenen Bereich.</translation>
    </message>
    <message>
        <source>Take up your section in an open space.</source>
        <translation>Ihren Bereich in einem offenen Raum beziehen.</translation>
    </message>
    <message>
        <source>List the spaces known here.</source>
        <translation>Die hier bekannten Räume auflisten.</translation>
    </message>
    <message>
        <source>Rename a space here, or change its clock.</source>
        <translation>Einen Raum hier umbenennen oder seine Uhr ändern.</translation>
    </message>
    <message>
        <source>Its new name.</source>
        <translation>Sein neuer Name.</translation>
    </message>
    <message>
        <source>The folder with Stile&apos;s records (or STILE_HOME).</source>
        <translation>Der Ordner mit Stiles Aufzeichnungen (oder STILE_HOME).</translation>
    </message>
    <message>
        <source>Keep keys in a vault under the file&apos;s first line (or STILE_PASSPHRASE_FILE).</source>
        <translation>Schlüssel in einem Tresor aufbewahren, mit der ersten Zeile der Datei als Passphrase (oder STILE_PASSPHRASE_FILE).</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Beispiele:</translation>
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
        <translation>Beispiele:
  stile-cli me new Anna
  stile-cli space new Family
  stile-cli people add Ben ben.stile
  stile-cli invite Family --to Ben --role contributor --path recipes --out ben.png
  stile-cli invite --help

Exit-Status: 0 erledigt oder ja, 1 abgelehnt oder nein, 2 unlesbare Eingabe oder falscher Aufruf.
</translation>
    </message>
    <message>
        <source>Usage: stile-cli %1 %2. Add --help for examples.</source>
        <translation>Aufruf: stile-cli %1 %2. Beispiele gibt es mit --help.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Nennen Sie einen Befehl.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>Die Ausgabe ließ sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Write to a file or into a folder; .png and .svg give a QR code, .pdf a sheet.</source>
        <translation>In eine Datei oder einen Ordner schreiben; .png und .svg ergeben einen QR-Code, .pdf ein Blatt.</translation>
    </message>
    <message>
        <source>An envelope, or bare Willow&apos;25 capabilities.</source>
        <translation>Ein Umschlag oder reine Willow&apos;25-Capabilities.</translation>
    </message>
    <message>
        <source>A folder: names between slashes, %XX for any byte.</source>
        <translation>Ein Ordner: Namen zwischen Schrägstrichen, %XX für ein beliebiges Byte.</translation>
    </message>
    <message>
        <source>A date, an RFC 3339 time, a span like 30d, or @timestamp. Default: now.</source>
        <translation>Ein Datum, ein Zeitpunkt nach RFC 3339, eine Dauer wie 30d oder @Zeitstempel. Standard: jetzt.</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Nothing was changed.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Accepted. You now have access to “%1”.</source>
        <translation>Angenommen. Sie haben jetzt Zugriff auf „%1“.</translation>
    </message>
    <message>
        <source>Added to what you know of “%1”.</source>
        <translation>Zu dem hinzugefügt, was Sie über „%1“ wissen.</translation>
    </message>
    <message>
        <source>You already had this, in “%1”.</source>
        <translation>Das hatten Sie schon, in „%1“.</translation>
    </message>
    <message>
        <source>%1 is among your people now.</source>
        <translation>%1 gehört jetzt zu Ihren Kontakten.</translation>
    </message>
    <message>
        <source>Writing the backup…</source>
        <translation>Sicherung wird geschrieben…</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>Reading the backup…</source>
        <translation>Sicherung wird gelesen…</translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation>die Datei lässt sich nicht ersetzen</translation>
    </message>
    <message>
        <source>This changes nothing: some of their access has no end date, so it never runs out.</source>
        <translation>Das ändert nichts: Ein Teil des Zugriffs hat kein Enddatum und läuft daher nie ab.</translation>
    </message>
    <message>
        <source>Takes effect after %1. Until then nothing changes.</source>
        <translation>Wirkt nach dem %1. Bis dahin ändert sich nichts.</translation>
    </message>
    <message>
        <source>Afterwards they can still view items dated before then.</source>
        <translation>Danach kann die Person Einträge mit früherem Datum weiter ansehen.</translation>
    </message>
    <message>
        <source>Some of their access came from someone else, who can give it again.</source>
        <translation>Ein Teil des Zugriffs kam von jemand anderem, der ihn erneut geben kann.</translation>
    </message>
    <message>
        <source>This space has been replaced already.</source>
        <translation>Dieser Raum wurde schon ersetzt.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Checked %1 so far…</source>
        <translation>Bisher %1 geprüft…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln genuine grant(s)</source>
        <translation>
            <numerusform>%Ln echte Berechtigung</numerusform>
            <numerusform>%Ln echte Berechtigungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln properly signed item(s)</source>
        <translation>
            <numerusform>%Ln gültig unterschriebener Eintrag</numerusform>
            <numerusform>%Ln gültig unterschriebene Einträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that (is|are) not genuine</source>
        <translation>
            <numerusform>%Ln nicht echtes Element</numerusform>
            <numerusform>%Ln nicht echte Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that cannot be read</source>
        <translation>
            <numerusform>%Ln unlesbares Element</numerusform>
            <numerusform>%Ln unlesbare Elemente</numerusform>
        </translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>Eintrag %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Garden club</source>
        <translation>Gartenverein</translation>
    </message>
    <message>
        <source>plots</source>
        <translation>beete</translation>
    </message>
    <message>
        <source>accounts</source>
        <translation>kasse</translation>
    </message>
    <message>
        <source>events</source>
        <translation>termine</translation>
    </message>
    <message>
        <source>photos</source>
        <translation>fotos</translation>
    </message>
    <message>
        <source>Open day</source>
        <translation>Tag der offenen Tür</translation>
    </message>
    <message>
        <source>summer party</source>
        <translation>sommerfest</translation>
    </message>
    <message>
        <source>Data from the club&apos;s app</source>
        <translation>Daten aus der App des Vereins</translation>
    </message>
    <message>
        <source>A report&apos;s name ends in .pdf, .html, .csv, .json, .svg or .txt.</source>
        <translation>Der Name eines Berichts endet auf .pdf, .html, .csv, .json, .svg oder .txt.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>This ends nobody&apos;s access, and deletes none of the space&apos;s data.</source>
        <translation>Das beendet keinen Zugriff und löscht keine Daten des Raums.</translation>
    </message>
    <message numerus="yes">
        <source>You will no longer see what %n (person or ticket holds|people or tickets hold) there, or be reminded to renew it.</source>
        <translation>
            <numerusform>Sie sehen dann nicht mehr, welchen Zugriff %n Person oder Ticket dort hat, und werden nicht ans Verlängern erinnert.</numerusform>
            <numerusform>Sie sehen dann nicht mehr, welchen Zugriff %n Personen oder Tickets dort haben, und werden nicht ans Verlängern erinnert.</numerusform>
        </translation>
    </message>
    <message>
        <source>You own it. Only a backup would let you invite to it or move it again.</source>
        <translation>Der Raum gehört Ihnen. Nur mit einer Sicherung könnten Sie wieder dorthin einladen oder mit ihm umziehen.</translation>
    </message>
    <message>
        <source>You can join it again with its id. Whatever others gave you there goes.</source>
        <translation>Mit seiner Kennung können Sie wieder beitreten. Was andere Ihnen dort gegeben haben, geht verloren.</translation>
    </message>
    <message>
        <source>Your own access goes from this computer. Opening the invitation brings it back.</source>
        <translation>Ihr eigener Zugriff verschwindet von diesem Computer. Wenn Sie die Einladung öffnen, kommt er zurück.</translation>
    </message>
    <message>
        <source>This ends no access: only the name goes. Earlier lines in Activity keep it.</source>
        <translation>Das beendet keinen Zugriff: Nur der Name verschwindet. In früheren Zeilen im Verlauf bleibt er stehen.</translation>
    </message>
    <message>
        <source>They keep what they hold in %1, and will be shown there without a name.</source>
        <translation>Die Person behält ihren Zugriff in %1 und erscheint dort ohne Namen.</translation>
    </message>
    <message>
        <source>This ends no access: what you gave with this key stays valid.</source>
        <translation>Das beendet keinen Zugriff: Was Sie mit diesem Schlüssel gegeben haben, bleibt gültig.</translation>
    </message>
    <message>
        <source>This key owns %1. Without it you cannot act as the owner there, or move to a new space.</source>
        <translation>Dieser Schlüssel ist Eigentümer von %1. Ohne ihn können Sie dort weder als Eigentümer handeln noch in einen neuen Raum umziehen.</translation>
    </message>
    <message>
        <source>You can no longer use or pass on what this key holds in %1.</source>
        <translation>Den Zugriff dieses Schlüssels in %1 können Sie dann nicht mehr nutzen oder weitergeben.</translation>
    </message>
    <message>
        <source>It is your only key. Stile will ask for your name and make a new one.</source>
        <translation>Es ist Ihr einziger Schlüssel. Stile wird nach Ihrem Namen fragen und einen neuen erstellen.</translation>
    </message>
    <message>
        <source>With this card, others can invite %1. It gives no access, holds no secret and is not a backup.</source>
        <translation>Mit dieser Karte können andere %1 einladen. Sie gibt keinen Zugriff, enthält kein Geheimnis und ist keine Sicherung.</translation>
    </message>
    <message>
        <source>Contact card of %1</source>
        <translation>Kontaktkarte von %1</translation>
    </message>
    <message>
        <source>Receipt for %1</source>
        <translation>Quittung für %1</translation>
    </message>
    <message>
        <source>Invitation for %1</source>
        <translation>Einladung für %1</translation>
    </message>
    <message>
        <source>Not on this computer; in an earlier backup</source>
        <translation>Nicht auf diesem Computer; in einer früheren Sicherung</translation>
    </message>
    <message>
        <source>In %1, and in a backup</source>
        <translation>In %1 und in einer Sicherung</translation>
    </message>
    <message>
        <source>In %1; not in a backup yet</source>
        <translation>In %1; noch in keiner Sicherung</translation>
    </message>
    <message>
        <source>Space “%1”</source>
        <translation>Raum „%1“</translation>
    </message>
    <message numerus="yes">
        <source>%n key(s) (was|were) taken off this computer, and (is|are) not in new backups. Keep the earlier backup.</source>
        <translation>
            <numerusform>%n Schlüssel wurde von diesem Computer entfernt und fehlt in neuen Sicherungen. Bewahren Sie die frühere Sicherung auf.</numerusform>
            <numerusform>%n Schlüssel wurden von diesem Computer entfernt und fehlen in neuen Sicherungen. Bewahren Sie die frühere Sicherung auf.</numerusform>
        </translation>
    </message>
    <message>
        <source>a ticket, which anyone may hold</source>
        <translation>ein Ticket, das jeder haben könnte</translation>
    </message>
    <message>
        <source>given with your keys, but not from this computer</source>
        <translation>mit Ihren Schlüsseln gegeben, aber nicht von diesem Computer aus</translation>
    </message>
    <message>
        <source>That is not another computer&apos;s key. Start Stile there, give it a name, and bring its contact card here.</source>
        <translation>Das ist nicht der Schlüssel eines anderen Computers. Starten Sie Stile dort, geben Sie einen Namen ein und bringen Sie die Kontaktkarte hierher.</translation>
    </message>
    <message>
        <source>The other computer gets all that you hold today, and can pass it on; this cannot be taken back. No secret is copied: it has a key and a section of its own. Only this computer can move the spaces that you own. Add it again to pass on what you get later. Compare its check code first.</source>
        <translation>Der andere Computer bekommt jeden Zugriff, den Sie heute haben, und kann ihn weitergeben; das lässt sich nicht zurücknehmen. Kein Geheimnis wird kopiert: Er hat einen eigenen Schlüssel und einen eigenen Bereich. Mit Räumen, die Ihnen gehören, können Sie nur von diesem Computer aus umziehen. Fügen Sie ihn erneut hinzu, um weiterzugeben, was Sie später bekommen. Vergleichen Sie zuerst seinen Prüfcode.</translation>
    </message>
    <message>
        <source>Invitation to %1 for %2</source>
        <translation>Einladung zu %1 für %2</translation>
    </message>
    <message>
        <source>There are several contact cards in it. Open it to choose among them.</source>
        <translation>Darin sind mehrere Kontaktkarten. Öffnen Sie es, um eine auszuwählen.</translation>
    </message>
    <message>
        <source>You know someone as “%1”, and this is a different key. Compare check codes before you trust it.</source>
        <translation>Sie kennen schon jemanden als „%1“, und dies ist ein anderer Schlüssel. Vergleichen Sie die Prüfcodes, bevor Sie ihm vertrauen.</translation>
    </message>
    <message>
        <source>%1 (group %2)</source>
        <translation>%1 (Gruppe %2)</translation>
    </message>
    <message>
        <source>Secret: Stile recovery sheet</source>
        <translation>Geheim: Stile-Notfallblatt</translation>
    </message>
    <message>
        <source>Made on %1</source>
        <translation>Erstellt am %1</translation>
    </message>
    <message>
        <source>This page holds the keys of %1. It does not hold your people, or the access that you gave or were given: a backup does.</source>
        <translation>Diese Seite enthält die Schlüssel von %1. Ihre Kontakte und den Zugriff, den Sie gegeben oder bekommen haben, enthält sie nicht: Dafür gibt es die Sicherung.</translation>
    </message>
    <message>
        <source>To get the keys back, choose Restore in Stile and give it a photo of this page, or type in these lines:</source>
        <translation>Um die Schlüssel zurückzuholen, wählen Sie in Stile „Wiederherstellen“ und dann ein Foto dieser Seite, oder tippen Sie diese Zeilen ab:</translation>
    </message>
    <message>
        <source>Whoever sees this page can act as you. Lock it away, never send it, and delete the file once it is printed.</source>
        <translation>Wer diese Seite sieht, kann in Ihrem Namen handeln. Schließen Sie sie weg, verschicken Sie sie nie und löschen Sie die Datei nach dem Drucken.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weitere Person</numerusform>
            <numerusform>%n weitere Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>What they passed on to %1 will not follow: it ends as before, unless they pass it on again.</source>
        <translation>Was an %1 weitergegeben wurde, verlängert sich nicht mit: Es endet wie bisher, wenn es nicht erneut weitergegeben wird.</translation>
    </message>
    <message>
        <source>This tells your contacts about your new key. They accept it after you have read them its check code: %1.</source>
        <translation>So erfahren Ihre Kontakte von Ihrem neuen Schlüssel. Angenommen wird er, nachdem Sie seinen Prüfcode vorgelesen haben: %1.</translation>
    </message>
    <message>
        <source>Notice of my new key</source>
        <translation>Mitteilung über meinen neuen Schlüssel</translation>
    </message>
    <message>
        <source>The sender has a new key. Compare its check code with them before you accept it.</source>
        <translation>Der Absender hat einen neuen Schlüssel. Vergleichen Sie gemeinsam den Prüfcode, bevor Sie den Schlüssel annehmen.</translation>
    </message>
    <message>
        <source>I have a new key. Please give me my access afresh.</source>
        <translation>Ich habe einen neuen Schlüssel. Bitte geben Sie mir meinen Zugriff neu.</translation>
    </message>
    <message>
        <source>The old key cannot be switched off: whoever has it can use and pass on all that it holds, until that ends. In a space that you own it holds everything, for good, and only moving to a new space shuts it out. The new key has a new section; what you wrote stays in the old one.</source>
        <translation>Der alte Schlüssel lässt sich nicht abschalten: Wer ihn hat, kann dessen ganzen Zugriff nutzen und weitergeben, bis dieser endet. In einem Raum, der Ihnen gehört, darf er alles, für immer; nur ein Umzug in einen neuen Raum sperrt ihn aus. Der neue Schlüssel hat einen neuen Bereich; was Sie geschrieben haben, bleibt im alten.</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>They would like it until %1.</source>
        <translation>Gewünscht ist das bis %1.</translation>
    </message>
    <message>
        <source>Request from %1</source>
        <translation>Anfrage von %1</translation>
    </message>
    <message>
        <source>Request from %1 for %2</source>
        <translation>Anfrage von %1 für %2</translation>
    </message>
    <message>
        <source>This part of the sheet has a space&apos;s key without its owner&apos;s. Start with the first code.</source>
        <translation>Dieser Teil des Blatts enthält den Schlüssel eines Raums, aber nicht den seines Eigentümers. Beginnen Sie mit dem ersten Code.</translation>
    </message>
    <message>
        <source>Me</source>
        <translation>Ich</translation>
    </message>
    <message numerus="yes">
        <source>Restored %n key(s). A sheet holds no records: ask people for receipts to see their access again, and for what they gave you.</source>
        <translation>
            <numerusform>%n Schlüssel wiederhergestellt. Ein Notfallblatt enthält keine Aufzeichnungen: Bitten Sie die anderen um Quittungen, um deren Zugriff wieder zu sehen, und um das, was sie Ihnen gegeben hatten.</numerusform>
            <numerusform>%n Schlüssel wiederhergestellt. Ein Notfallblatt enthält keine Aufzeichnungen: Bitten Sie die anderen um Quittungen, um deren Zugriff wieder zu sehen, und um das, was sie Ihnen gegeben hatten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1 claims to be from %2 to %3.</source>
        <translation>Schritt %1 ist angeblich eine Weitergabe durch %2 an %3.</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>Absender: %1.</translation>
    </message>
    <message>
        <source>It is signed with a key that has been replaced. Whoever has the old computer could have sent it.</source>
        <translation>Es ist mit einem Schlüssel unterschrieben, der ersetzt wurde. Wer den alten Computer hat, könnte es geschickt haben.</translation>
    </message>
    <message>
        <source>It was made on %1, which is in the future here. Check your clock, or ask the sender to check theirs.</source>
        <translation>Es wurde am %1 erstellt, und das liegt hier in der Zukunft. Prüfen Sie Ihre Uhr, oder bitten Sie den Absender, seine zu prüfen.</translation>
    </message>
    <message>
        <source>Your own contact card</source>
        <translation>Ihre eigene Kontaktkarte</translation>
    </message>
    <message>
        <source>A contact card</source>
        <translation>Eine Kontaktkarte</translation>
    </message>
    <message>
        <source>This is the contact card of %1. It gives no access: with it, you can invite them.</source>
        <translation>Diese Kontaktkarte steht für %1. Sie gibt keinen Zugriff: Mit ihr können Sie die Person einladen.</translation>
    </message>
    <message>
        <source>A request for access</source>
        <translation>Eine Bitte um Zugriff</translation>
    </message>
    <message>
        <source>A notice of a new key</source>
        <translation>Eine Mitteilung über einen neuen Schlüssel</translation>
    </message>
    <message>
        <source>The key of %1 is said to be replaced. The old key and the new one have both signed this.</source>
        <translation>Für %1 soll ein neuer Schlüssel gelten. Der alte und der neue Schlüssel haben das beide unterschrieben.</translation>
    </message>
    <message>
        <source>You already accepted a different new key for them. One of the two notices is not theirs.</source>
        <translation>Sie haben für diese Person schon einen anderen neuen Schlüssel angenommen. Eine der beiden Mitteilungen stammt nicht von ihr.</translation>
    </message>
    <message>
        <source>Data from a Willow app</source>
        <translation>Daten aus einer Willow-App</translation>
    </message>
    <message>
        <source>Records for the audit</source>
        <translation>Aufzeichnungen für die Übersicht</translation>
    </message>
    <message numerus="yes">
        <source>It concerns %n space(s). Importing keeps who gave what to whom and when it was used, and no content.</source>
        <translation>
            <numerusform>Es betrifft %n Raum. Beim Import wird gespeichert, wer wem was gegeben hat und wann es genutzt wurde, aber kein Inhalt.</numerusform>
            <numerusform>Es betrifft %n Räume. Beim Import wird gespeichert, wer wem was gegeben hat und wann es genutzt wurde, aber kein Inhalt.</numerusform>
        </translation>
    </message>
    <message>
        <source>A Willow address</source>
        <translation>Eine Willow-Adresse</translation>
    </message>
    <message>
        <source>You have no access to what this address points to.</source>
        <translation>Sie haben keinen Zugriff auf das, worauf diese Adresse verweist.</translation>
    </message>
    <message>
        <source>It points to %1.</source>
        <translation>Die Adresse verweist auf %1.</translation>
    </message>
    <message>
        <source>It is in the space “%1”.</source>
        <translation>Das liegt im Raum „%1“.</translation>
    </message>
    <message>
        <source>It is in a space that is new to you.</source>
        <translation>Das liegt in einem Raum, der für Sie neu ist.</translation>
    </message>
    <message>
        <source>That is an open space: anyone can join it and have a section of their own.</source>
        <translation>Das ist ein offener Raum: Jeder kann beitreten und einen eigenen Bereich haben.</translation>
    </message>
    <message>
        <source>Genuine, but its dates are past</source>
        <translation>Echt, aber der Zeitraum ist vorbei</translation>
    </message>
    <message>
        <source>Genuine, but its dates are still ahead</source>
        <translation>Echt, aber der Zeitraum kommt erst noch</translation>
    </message>
    <message>
        <source>A genuine ticket</source>
        <translation>Ein echtes Ticket</translation>
    </message>
    <message>
        <source>Genuine, and for you</source>
        <translation>Echt und für Sie</translation>
    </message>
    <message>
        <source>Genuine, but for someone else</source>
        <translation>Echt, aber für jemand anderen</translation>
    </message>
    <message>
        <source>It gives you nothing. You can keep it, to see it in the audit.</source>
        <translation>Sie erhalten damit nichts. Sie können es behalten, um es in der Übersicht zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und %n weitere Person.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>A genuine receipt</source>
        <translation>Eine echte Quittung</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Made a key for %1.</source>
        <translation>Schlüssel für %1 erstellt.</translation>
    </message>
    <message>
        <source>Created “%1”.</source>
        <translation>„%1“ erstellt.</translation>
    </message>
    <message>
        <source>Joined “%1”.</source>
        <translation>„%1“ beigetreten.</translation>
    </message>
    <message>
        <source>Gave access to “%1”. %2</source>
        <translation>Zugriff auf „%1“ gegeben. %2</translation>
    </message>
    <message>
        <source>Accepted access to “%1” from %2. %3</source>
        <translation>Zugriff auf „%1“ angenommen. Absender: %2. %3</translation>
    </message>
    <message>
        <source>Imported a record of “%1” from %2. %3</source>
        <translation>Aufzeichnung zu „%1“ importiert. Absender: %2. %3</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>Importiert: %1.</translation>
    </message>
    <message>
        <source>Saved the name of %1.</source>
        <translation>Namen gespeichert: %1.</translation>
    </message>
    <message>
        <source>Forgot the name of %1.</source>
        <translation>Den Namen für %1 vergessen.</translation>
    </message>
    <message>
        <source>Renewed access to “%1”. %2</source>
        <translation>Zugriff auf „%1“ verlängert. %2</translation>
    </message>
    <message>
        <source>Decided not to renew the access of %1 to “%2”.</source>
        <translation>Entschieden, den Zugriff auf „%2“ für %1 nicht zu verlängern.</translation>
    </message>
    <message>
        <source>Moved “%1” to a new space.</source>
        <translation>Mit „%1“ in einen neuen Raum umgezogen.</translation>
    </message>
    <message>
        <source>%1 got a new key.</source>
        <translation>%1 hat einen neuen Schlüssel bekommen.</translation>
    </message>
    <message>
        <source>Made and tested the backup “%1”.</source>
        <translation>Sicherung „%1“ erstellt und getestet.</translation>
    </message>
    <message>
        <source>Restored from a backup or a recovery sheet.</source>
        <translation>Aus einer Sicherung oder einem Notfallblatt wiederhergestellt.</translation>
    </message>
    <message>
        <source>Moved the keys between keychain and vault.</source>
        <translation>Schlüssel zwischen Schlüsselbund und Tresor verschoben.</translation>
    </message>
    <message>
        <source>Took the key of “%1” off this computer.</source>
        <translation>Schlüssel von „%1“ von diesem Computer entfernt.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>A filter was set: not all known access is listed.</source>
        <translation>Ein Filter war gesetzt: Nicht jeder bekannte Zugriff ist aufgeführt.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Bericht wird geschrieben…</translation>
    </message>
    <message>
        <source>%1: a first key that is not the owner&apos;s</source>
        <translation>%1: ein erster Schlüssel, der nicht dem Eigentümer gehört</translation>
    </message>
    <message>
        <source>The space&apos;s own key gave them everything directly, for good. Whoever did that has the space&apos;s key.</source>
        <translation>Der Schlüssel des Raums hat dieser Person direkt alles gegeben, für immer. Wer das getan hat, besitzt den Schlüssel des Raums.</translation>
    </message>
    <message>
        <source>If the owner did not mean this, only moving to a new space helps.</source>
        <translation>Wenn der Eigentümer das nicht wollte, hilft nur ein Umzug in einen neuen Raum.</translation>
    </message>
    <message>
        <source>%1: an item dated far ahead</source>
        <translation>%1: ein weit vordatierter Eintrag</translation>
    </message>
    <message>
        <source>An item is dated %1. Nothing dated earlier can overwrite it.</source>
        <translation>Ein Eintrag trägt das Datum %1. Nichts mit früherem Datum kann ihn überschreiben.</translation>
    </message>
    <message>
        <source>Ask them to check their clock. If it was on purpose, end their access.</source>
        <translation>Bitten Sie die Person, ihre Uhr zu prüfen. War es Absicht, beenden Sie ihren Zugriff.</translation>
    </message>
    <message>
        <source>%1: editing with no end</source>
        <translation>%1: Bearbeiten ohne Ende</translation>
    </message>
    <message>
        <source>Consider ending this access, and set an end date next time.</source>
        <translation>Überlegen Sie, diesen Zugriff zu beenden, und setzen Sie nächstes Mal ein Enddatum.</translation>
    </message>
    <message>
        <source>%1: holds everything</source>
        <translation>%1: hat Zugriff auf alles</translation>
    </message>
    <message>
        <source>%1 All of that can be passed on.</source>
        <translation>%1 All das kann weitergegeben werden.</translation>
    </message>
    <message>
        <source>If that is more than they need, give less next time, or end it.</source>
        <translation>Wenn das mehr als nötig ist, geben Sie nächstes Mal weniger oder beenden Sie den Zugriff.</translation>
    </message>
    <message numerus="yes">
        <source>%1: used by %n (person|people)</source>
        <translation>
            <numerusform>%1: von %n Person genutzt</numerusform>
            <numerusform>%1: von %n Personen genutzt</numerusform>
        </translation>
    </message>
    <message>
        <source>A ticket works for everyone who gets hold of it. If it was meant for one, it has been passed around.</source>
        <translation>Ein Ticket funktioniert für jeden, der es in die Hände bekommt. War es für eine Person gedacht, wurde es herumgereicht.</translation>
    </message>
    <message>
        <source>Check who came through it.</source>
        <translation>Prüfen Sie, wer damit hereingekommen ist.</translation>
    </message>
    <message>
        <source>%1: access about to end</source>
        <translation>%1: Zugriff endet bald</translation>
    </message>
    <message>
        <source>It covers items dated until %1.</source>
        <translation>Er gilt für Einträge mit Datum bis %1.</translation>
    </message>
    <message>
        <source>Renew it, or let it end.</source>
        <translation>Verlängern Sie ihn, oder lassen Sie ihn auslaufen.</translation>
    </message>
    <message>
        <source>Only its giver, or someone above them, can renew it.</source>
        <translation>Verlängern kann ihn nur, wer ihn gegeben hat oder in der Kette darüber steht.</translation>
    </message>
    <message>
        <source>%1: not among your people</source>
        <translation>%1: nicht in Ihren Kontakten</translation>
    </message>
    <message>
        <source>You have not saved this key under a name. Their chain: %1.</source>
        <translation>Sie haben diesen Schlüssel unter keinem Namen gespeichert. Seine Kette: %1.</translation>
    </message>
    <message>
        <source>Find out who it is, compare check codes, and give them a name.</source>
        <translation>Finden Sie heraus, wer das ist, vergleichen Sie die Prüfcodes und vergeben Sie einen Namen.</translation>
    </message>
    <message>
        <source>%1: still in date</source>
        <translation>%1: noch gültig</translation>
    </message>
    <message>
        <source>Anyone who has a copy can use it, any number of times, whether or not it was used before.</source>
        <translation>Jeder, der eine Kopie hat, kann es beliebig oft nutzen, auch wenn es schon genutzt wurde.</translation>
    </message>
    <message>
        <source>Destroy copies that you no longer need.</source>
        <translation>Vernichten Sie Kopien, die Sie nicht mehr brauchen.</translation>
    </message>
    <message>
        <source>%1: a grant that another makes needless</source>
        <translation>%1: eine Berechtigung, die durch eine andere überflüssig ist</translation>
    </message>
    <message>
        <source>All of it is also given by this chain: %1.</source>
        <translation>All das gibt auch diese Kette: %1.</translation>
    </message>
    <message>
        <source>All of it is also given by other chains, such as %1.</source>
        <translation>All das geben auch andere Ketten, etwa %1.</translation>
    </message>
    <message>
        <source>There is no need to renew this one.</source>
        <translation>Diese müssen Sie nicht verlängern.</translation>
    </message>
    <message>
        <source>Serious</source>
        <translation>Ernst</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Access to “%1” on %2</source>
        <translation>Zugriff auf „%1“ am %2</translation>
    </message>
    <message>
        <source>discovered</source>
        <translation>entdeckt</translation>
    </message>
    <message>
        <source>%1 (discovered)</source>
        <translation>%1 (entdeckt)</translation>
    </message>
    <message>
        <source>Findings: %L1 serious, %L2 to check, %L3 to note.</source>
        <translation>Befunde: %L1 ernst, %L2 zu prüfen, %L3 zur Kenntnis.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more, which the HTML report lists.</source>
        <translation>
            <numerusform>Und %Ln weitere Zeile, die im HTML-Bericht steht.</numerusform>
            <numerusform>Und %Ln weitere Zeilen, die im HTML-Bericht stehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>On paper each table stops after %L1 lines.</source>
        <translation>Auf Papier endet jede Tabelle nach %L1 Zeilen.</translation>
    </message>
    <message>
        <source>What needs attention</source>
        <translation>Was zu beachten ist</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Why it matters</source>
        <translation>Warum das wichtig ist</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message>
        <source>Who has access</source>
        <translation>Wer Zugriff hat</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Can</source>
        <translation>Kann</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation>Weitergegeben</translation>
    </message>
    <message>
        <source>Items written</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Nobody that this computer knows of.</source>
        <translation>Niemand, von dem dieser Computer weiß.</translation>
    </message>
    <message>
        <source>has a section, like everyone in an open space</source>
        <translation>hat einen Bereich, wie alle in einem offenen Raum</translation>
    </message>
    <message>
        <source>owns the space</source>
        <translation>ist Eigentümer des Raums</translation>
    </message>
    <message>
        <source>got everything from the space&apos;s own key</source>
        <translation>hat alles vom Schlüssel des Raums bekommen</translation>
    </message>
    <message>
        <source>Made here on %1.</source>
        <translation>Hier erstellt am %1.</translation>
    </message>
    <message>
        <source>Received on %1.</source>
        <translation>Erhalten am %1.</translation>
    </message>
    <message>
        <source>Imported on %1.</source>
        <translation>Importiert am %1.</translation>
    </message>
    <message>
        <source>Discovered on %1, in items that were written with it or with access passed on from it.</source>
        <translation>Entdeckt am %1, in Einträgen, die damit oder mit daraus weitergegebenem Zugriff geschrieben wurden.</translation>
    </message>
    <message numerus="yes">
        <source>+ %Ln more</source>
        <translation>
            <numerusform>+ %Ln mehr</numerusform>
            <numerusform>+ %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>ended</source>
        <translation>abgelaufen</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>noch nicht</translation>
    </message>
    <message>
        <source>For the space “%1”</source>
        <translation>Für den Raum „%1“</translation>
    </message>
    <message>
        <source>Install Stile, a free app that keeps track of who may view and edit shared data.</source>
        <translation>Installieren Sie Stile, eine kostenlose App, die festhält, wer geteilte Daten ansehen und bearbeiten darf.</translation>
    </message>
    <message>
        <source>Start it, choose Open, and hold this page up to the camera or give it a photo.</source>
        <translation>Starten Sie die App, wählen Sie „Öffnen“ und halten Sie diese Seite vor die Kamera, oder wählen Sie ein Foto davon.</translation>
    </message>
    <message>
        <source>Stile tells you what this is. Nothing changes until you accept it.</source>
        <translation>Stile sagt Ihnen, was das ist. Nichts ändert sich, bis Sie es annehmen.</translation>
    </message>
    <message>
        <source>%1 writes: “%2”</source>
        <translation>%1 schreibt: „%2“</translation>
    </message>
    <message>
        <source>To be sure who sent it, ask %1 to read you their check code:</source>
        <translation>Um sicher zu sein, von wem es kommt, lassen Sie sich von %1 den Prüfcode vorlesen:</translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it and its password can use it, any number of times.</source>
        <translation>Bewahren Sie diese Seite gut auf. Jeder, der sie und ihr Passwort hat, kann sie beliebig oft nutzen.</translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it can use it, any number of times.</source>
        <translation>Bewahren Sie diese Seite gut auf. Jeder, der sie hat, kann sie beliebig oft nutzen.</translation>
    </message>
    <message>
        <source>Looking for a code in the picture…</source>
        <translation>Im Bild wird ein Code gesucht…</translation>
    </message>
    <message>
        <source>It holds more than %1 invitations and addresses, which is Stile&apos;s limit.</source>
        <translation>Es enthält mehr als %1 Einladungen und Adressen; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>Code %1 of %2</source>
        <translation>Code %1 von %2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>Space %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>%1 (retired)</source>
        <translation>%1 (stillgelegt)</translation>
    </message>
    <message>
        <source>Waiting for your keychain. It may be asking for its password in another window.</source>
        <translation>Stile wartet auf Ihren Schlüsselbund. Vielleicht fragt er in einem anderen Fenster nach seinem Passwort.</translation>
    </message>
    <message>
        <source>Stile&apos;s passphrase vault</source>
        <translation>Stiles Passphrase-Tresor</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>der Ordner lässt sich nicht anlegen</translation>
    </message>
    <message>
        <source>after the year 9999</source>
        <translation>nach dem Jahr 9999</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 um %2</translation>
    </message>
    <message>
        <source>%1 (old key)</source>
        <translation>%1 (alter Schlüssel)</translation>
    </message>
    <message>
        <source>Ticket %1</source>
        <translation>Ticket %1</translation>
    </message>
    <message>
        <source>Ticket “%1”</source>
        <translation>Ticket „%1“</translation>
    </message>
    <message>
        <source>%1 (your other computer)</source>
        <translation>%1 (Ihr anderer Computer)</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (Sie)</translation>
    </message>
    <message>
        <source>Calls themself “%1”</source>
        <translation>Nennt sich „%1“</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>Unbekannt (%1)</translation>
    </message>
    <message>
        <source>whoever holds the ticket</source>
        <translation>jede Person mit dem Ticket</translation>
    </message>
    <message>
        <source>whoever holds the ticket “%1”</source>
        <translation>jede Person mit dem Ticket „%1“</translation>
    </message>
    <message>
        <source>you</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>someone who calls themself “%1”</source>
        <translation>eine Person (nennt sich „%1“)</translation>
    </message>
    <message>
        <source>someone unknown (%1)</source>
        <translation>eine unbekannte Person (%1)</translation>
    </message>
    <message>
        <source>It is incomplete: the end is cut off. Ask for it to be sent again.</source>
        <translation>Es ist unvollständig: Das Ende ist abgeschnitten. Lassen Sie es sich noch einmal schicken.</translation>
    </message>
    <message>
        <source>It is damaged: other data follows where it should end.</source>
        <translation>Es ist beschädigt: Wo es enden sollte, folgen weitere Daten.</translation>
    </message>
    <message>
        <source>It is damaged: the name of a folder in it cannot be read.</source>
        <translation>Es ist beschädigt: Der Name eines Ordners darin ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The folder&apos;s name is past Willow&apos;s limit of 4096 bytes or 4096 levels.</source>
        <translation>Der Ordnername überschreitet Willows Grenze von 4096 Bytes oder 4096 Ebenen.</translation>
    </message>
    <message>
        <source>A % in a folder&apos;s name needs two hex digits after it. Write %25 for % itself.</source>
        <translation>Auf ein % im Ordnernamen müssen zwei Hex-Ziffern folgen. Schreiben Sie %25 für das % selbst.</translation>
    </message>
    <message>
        <source>It is damaged: the dates in step %1 cannot be read.</source>
        <translation>Es ist beschädigt: Der Zeitraum in Schritt %1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Its dates end before they begin.</source>
        <translation>Der Zeitraum endet, bevor er beginnt.</translation>
    </message>
    <message>
        <source>Step %1 passes on a section that its giver did not have.</source>
        <translation>Schritt %1 gibt einen Bereich weiter, den der Geber selbst nicht hatte.</translation>
    </message>
    <message>
        <source>Step %1 passes on a folder that its giver did not have.</source>
        <translation>Schritt %1 gibt einen Ordner weiter, den der Geber selbst nicht hatte.</translation>
    </message>
    <message>
        <source>Step %1 passes on dates that its giver did not have.</source>
        <translation>Schritt %1 gibt einen Zeitraum weiter, den der Geber selbst nicht hatte.</translation>
    </message>
    <message>
        <source>It is passed on more than 1,000 times, which is Stile&apos;s limit.</source>
        <translation>Es wurde mehr als 1.000-mal weitergegeben; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>Its beginning was made for the other kind of space: open instead of managed, or the reverse.</source>
        <translation>Der Anfang wurde für die andere Art von Raum erstellt: offen statt verwaltet oder umgekehrt.</translation>
    </message>
    <message>
        <source>Its beginning is not signed by the space&apos;s own key.</source>
        <translation>Der Anfang ist nicht mit dem Schlüssel des Raums unterschrieben.</translation>
    </message>
    <message>
        <source>The signature on step %1 was not made by the person who held the access, or something was changed afterwards.</source>
        <translation>Die Unterschrift bei Schritt %1 stammt nicht von der Person, die den Zugriff hatte, oder etwas wurde nachträglich geändert.</translation>
    </message>
    <message>
        <source>The access is made out to someone else.</source>
        <translation>Der Zugriff ist auf jemand anderen ausgestellt.</translation>
    </message>
    <message>
        <source>The access is for viewing, not for editing.</source>
        <translation>Der Zugriff gilt zum Ansehen, nicht zum Bearbeiten.</translation>
    </message>
    <message>
        <source>The access is for another space.</source>
        <translation>Der Zugriff gilt für einen anderen Raum.</translation>
    </message>
    <message>
        <source>The item lies outside the section, folder or dates of the access.</source>
        <translation>Der Eintrag liegt außerhalb des Bereichs, Ordners oder Zeitraums, für den der Zugriff gilt.</translation>
    </message>
    <message>
        <source>The item was not signed by the holder of the access, or was changed afterwards.</source>
        <translation>Der Eintrag wurde nicht vom Inhaber des Zugriffs unterschrieben oder nachträglich geändert.</translation>
    </message>
    <message>
        <source>The item&apos;s content is not the content that was signed.</source>
        <translation>Der Inhalt des Eintrags ist nicht der, der unterschrieben wurde.</translation>
    </message>
    <message>
        <source>The drop is damaged here, and nothing after this point can be read.</source>
        <translation>Das Datenpaket ist hier beschädigt; ab dieser Stelle ist nichts mehr lesbar.</translation>
    </message>
    <message>
        <source>This willow:// address is incomplete or mistyped.</source>
        <translation>Diese willow://-Adresse ist unvollständig oder falsch geschrieben.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>„%1“ lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>It is empty. Ask for it to be sent again.</source>
        <translation>Es ist leer. Lassen Sie es sich noch einmal schicken.</translation>
    </message>
    <message>
        <source>There is no invitation, contact card or anything else from Stile in it.</source>
        <translation>Darin ist keine Einladung, keine Kontaktkarte und auch sonst nichts von Stile.</translation>
    </message>
    <message>
        <source>It is not something that Stile reads, or it is an incomplete piece of one.</source>
        <translation>Das ist nichts, was Stile lesen kann, oder nur ein Bruchstück davon.</translation>
    </message>
    <message>
        <source>It is incomplete: part of it is missing. Copy all of it, or ask for it as a file.</source>
        <translation>Es ist unvollständig: Ein Teil fehlt. Kopieren Sie alles, oder lassen Sie es sich als Datei schicken.</translation>
    </message>
    <message>
        <source>It is damaged: something in it was mistyped or changed. Ask for it as a file.</source>
        <translation>Es ist beschädigt: Etwas darin wurde vertippt oder geändert. Lassen Sie es sich als Datei schicken.</translation>
    </message>
    <message>
        <source>It is incomplete: it comes as %2 codes. Still missing: %1.</source>
        <translation>Es ist unvollständig: Es besteht aus %2 Codes. Was noch fehlt: %1.</translation>
    </message>
    <message>
        <source>It was made by a newer version. Update Stile, then open it again.</source>
        <translation>Es wurde mit einer neueren Version erstellt. Aktualisieren Sie Stile und öffnen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>It is larger than 16 MiB, which is Stile&apos;s limit.</source>
        <translation>Es ist größer als 16 MiB; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>It is larger than %1 MiB, which is Stile&apos;s limit for this kind of file.</source>
        <translation>Es ist größer als %1 MiB; das ist Stiles Obergrenze für diese Art von Datei.</translation>
    </message>
    <message>
        <source>The line is longer than 1 MiB, which is Stile&apos;s limit.</source>
        <translation>Die Zeile ist länger als 1 MiB; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>It is damaged: it has a character that is not a hex digit.</source>
        <translation>Es ist beschädigt: Es enthält ein Zeichen, das keine Hex-Ziffer ist.</translation>
    </message>
    <message>
        <source>No code was found in the picture. Try a closer or sharper one that shows the whole code.</source>
        <translation>Im Bild wurde kein Code gefunden. Versuchen Sie ein näheres oder schärferes, das den ganzen Code zeigt.</translation>
    </message>
    <message>
        <source>The picture has a QR code, but not one from Stile.</source>
        <translation>Das Bild enthält einen QR-Code, aber keinen von Stile.</translation>
    </message>
    <message>
        <source>The picture is damaged or incomplete. Ask for it to be sent again.</source>
        <translation>Das Bild ist beschädigt oder unvollständig. Lassen Sie es sich noch einmal schicken.</translation>
    </message>
    <message>
        <source>The picture has more than 100 megapixels, which is Stile&apos;s limit.</source>
        <translation>Das Bild hat mehr als 100 Megapixel; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>The document has more than %1 pages, which is Stile&apos;s limit.</source>
        <translation>Das Dokument hat mehr als %1 Seiten; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>This is a HEIC photo. Install heif-convert (package libheif-examples), or save it as JPEG.</source>
        <translation>Das ist ein HEIC-Foto. Installieren Sie heif-convert (Paket libheif-examples), oder speichern Sie es als JPEG.</translation>
    </message>
    <message>
        <source>This kind of picture needs the package qt6-image-formats-plugins. Install it, or save the picture as PNG.</source>
        <translation>Diese Art von Bild braucht das Paket qt6-image-formats-plugins. Installieren Sie es, oder speichern Sie das Bild als PNG.</translation>
    </message>
    <message>
        <source>The PDF has a password. Open it in a viewer and scan the screen instead.</source>
        <translation>Das PDF hat ein Passwort. Öffnen Sie es in einem PDF-Programm und lassen Sie den Code auf dem Bildschirm suchen.</translation>
    </message>
    <message>
        <source>This is a Stile backup. Use Restore to open it, and never send it to anyone.</source>
        <translation>Das ist eine Stile-Sicherung. Öffnen Sie sie mit „Wiederherstellen“ und schicken Sie sie niemandem.</translation>
    </message>
    <message>
        <source>This is a recovery sheet, which holds secret keys. Use Restore, and never send it to anyone.</source>
        <translation>Das ist ein Notfallblatt mit geheimen Schlüsseln. Nutzen Sie „Wiederherstellen“ und schicken Sie es niemandem.</translation>
    </message>
    <message>
        <source>The backup is damaged or incomplete. Nothing was changed; try another copy.</source>
        <translation>Die Sicherung ist beschädigt oder unvollständig. Nichts wurde geändert; versuchen Sie eine andere Kopie.</translation>
    </message>
    <message>
        <source>A name needs between 1 and 80 visible characters.</source>
        <translation>Ein Name braucht 1 bis 80 sichtbare Zeichen.</translation>
    </message>
    <message>
        <source>A note can have up to 2,000 characters.</source>
        <translation>Eine Notiz darf bis zu 2.000 Zeichen haben.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write a date like 2027-03-31, a time like 2027-03-31T18:00:00Z, a span like 30d, never, or @ and a timestamp.</source>
        <translation>„%1“ ist keine Zeitangabe. Schreiben Sie ein Datum wie 2027-03-31, einen Zeitpunkt wie 2027-03-31T18:00:00Z, eine Dauer wie 30d, never oder @ und einen Zeitstempel.</translation>
    </message>
    <message>
        <source>“%1” is not a space&apos;s id: 64 hex digits, with + before an open space&apos;s and - before a managed one&apos;s.</source>
        <translation>„%1“ ist keine Raum-Kennung: Das sind 64 Hex-Ziffern, davor + bei einem offenen und - bei einem verwalteten Raum.</translation>
    </message>
    <message>
        <source>The passphrase is empty.</source>
        <translation>Die Passphrase ist leer.</translation>
    </message>
    <message>
        <source>Word %1 is not one of the recovery words. Check its spelling.</source>
        <translation>Wort %1 ist keines der Sicherungswörter. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>The recovery phrase has %2 words, and this is %1.</source>
        <translation>Es müssen %2 Sicherungswörter sein; eingegeben: %1.</translation>
    </message>
    <message>
        <source>There is a typing error in line %1 of the recovery sheet, or that line is missing.</source>
        <translation>In Zeile %1 des Notfallblatts ist ein Tippfehler, oder die Zeile fehlt.</translation>
    </message>
    <message>
        <source>Nobody here is called “%1”. Add their contact card first.</source>
        <translation>Hier heißt niemand „%1“. Fügen Sie zuerst die Kontaktkarte hinzu.</translation>
    </message>
    <message>
        <source>There is no space “%1” here.</source>
        <translation>Hier gibt es keinen Raum „%1“.</translation>
    </message>
    <message>
        <source>The name “%1” fits more than one. Give the 64 hex digits instead.</source>
        <translation>Der Name „%1“ ist nicht eindeutig. Geben Sie stattdessen die 64 Hex-Ziffern an.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2. Choose another place.</source>
        <translation>„%1“ lässt sich nicht schreiben: %2. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>It was changed after its sender signed it.</source>
        <translation>Es wurde geändert, nachdem der Absender es unterschrieben hatte.</translation>
    </message>
    <message>
        <source>It was put together by someone other than the person who gave the access.</source>
        <translation>Es wurde nicht von der Person zusammengestellt, die den Zugriff gegeben hat.</translation>
    </message>
    <message>
        <source>The ticket&apos;s key does not fit the access in it.</source>
        <translation>Der Schlüssel des Tickets passt nicht zum Zugriff darin.</translation>
    </message>
    <message>
        <source>It claims to replace something, but the signature for that is false.</source>
        <translation>Es soll angeblich etwas ersetzen, aber die Unterschrift dafür ist falsch.</translation>
    </message>
    <message>
        <source>This ticket needs its password. Ask the sender for it.</source>
        <translation>Dieses Ticket braucht sein Passwort. Fragen Sie den Absender danach.</translation>
    </message>
    <message>
        <source>That is not the ticket&apos;s password. Nothing was changed; try again.</source>
        <translation>Das ist nicht das Passwort des Tickets. Nichts wurde geändert; versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>A ticket carries a key, which bare Willow bytes cannot hold.</source>
        <translation>Ein Ticket enthält einen Schlüssel, den reine Willow-Bytes nicht aufnehmen können.</translation>
    </message>
    <message>
        <source>It is too long for QR codes. Send it as a file.</source>
        <translation>Es ist zu lang für QR-Codes. Schicken Sie es als Datei.</translation>
    </message>
    <message>
        <source>Stile does not know who you are yet. Give your name first (stile-cli me new NAME).</source>
        <translation>Stile weiß noch nicht, wer Sie sind. Geben Sie zuerst Ihren Namen an (stile-cli me new NAME).</translation>
    </message>
    <message>
        <source>There already is one called “%1”. Choose another name.</source>
        <translation>Der Name „%1“ ist schon vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>This key makes the other kind of space. A managed space&apos;s id ends in an odd digit, an open one&apos;s in an even one.</source>
        <translation>Dieser Schlüssel ergibt die andere Art von Raum. Die Kennung eines verwalteten Raums endet auf eine ungerade Ziffer, die eines offenen auf eine gerade.</translation>
    </message>
    <message>
        <source>This is a managed space. Only an invitation lets you in.</source>
        <translation>Das ist ein verwalteter Raum. Hinein kommen Sie nur mit einer Einladung.</translation>
    </message>
    <message>
        <source>You hold no access to “%1” that you could use or pass on.</source>
        <translation>Sie haben keinen Zugriff auf „%1“, den Sie nutzen oder weitergeben könnten.</translation>
    </message>
    <message>
        <source>That end date has passed. Choose today or a later day.</source>
        <translation>Dieses Enddatum ist vorbei. Wählen Sie heute oder einen späteren Tag.</translation>
    </message>
    <message>
        <source>That is you. Choose someone else.</source>
        <translation>Das sind Sie selbst. Wählen Sie jemand anderen.</translation>
    </message>
    <message>
        <source>There is no such access here to send.</source>
        <translation>Einen solchen Zugriff gibt es hier nicht zum Senden.</translation>
    </message>
    <message>
        <source>There is nothing that you gave which could be made to last longer.</source>
        <translation>Nichts von dem, was Sie gegeben haben, lässt sich verlängern.</translation>
    </message>
    <message>
        <source>There is nothing in it to keep.</source>
        <translation>Darin ist nichts zum Behalten.</translation>
    </message>
    <message>
        <source>Only the owner of a space can do that.</source>
        <translation>Das kann nur der Eigentümer eines Raums.</translation>
    </message>
    <message>
        <source>An open space can exclude nobody: anyone who knows it has a section there.</source>
        <translation>Ein offener Raum kann niemanden ausschließen: Jeder, der ihn kennt, hat dort einen Bereich.</translation>
    </message>
    <message>
        <source>Compare the new check code with them by phone or in person first: a thief could send this too.</source>
        <translation>Vergleichen Sie zuerst gemeinsam den neuen Prüfcode, am Telefon oder persönlich: Auch ein Dieb könnte das schicken.</translation>
    </message>
    <message>
        <source>This key is not in a backup yet. Make one first.</source>
        <translation>Dieser Schlüssel ist noch in keiner Sicherung. Erstellen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>This computer has no keychain to keep your keys in. Stile can keep them under a passphrase instead.</source>
        <translation>Dieser Computer hat keinen Schlüsselbund für Ihre Schlüssel. Stile kann sie stattdessen mit einer Passphrase schützen.</translation>
    </message>
    <message>
        <source>%1 is locked, or its question was cancelled. Nothing is lost: unlock it and try again.</source>
        <translation>%1 ist gesperrt, oder die Abfrage wurde abgebrochen. Nichts ist verloren: Bitte entsperren und noch einmal versuchen.</translation>
    </message>
    <message>
        <source>Your keys were kept in %1, which does not answer. Nothing was changed: start it and try again, or restore a backup.</source>
        <translation>Ihre Schlüssel lagen in %1, und von dort kommt keine Antwort. Nichts wurde geändert: Starten Sie das Programm und versuchen Sie es noch einmal, oder stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>%1 did not give back what Stile stored. Nothing was changed: try again, or restore a backup.</source>
        <translation>%1 hat nicht zurückgegeben, was Stile gespeichert hatte. Nichts wurde geändert: Versuchen Sie es noch einmal, oder stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>The key was kept in %1 and is not there now. Stile will not make a new one in its place: try again, or restore a backup.</source>
        <translation>Der Schlüssel lag in %1 und ist nicht mehr dort. Stile ersetzt ihn nicht durch einen neuen: Versuchen Sie es noch einmal, oder stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>This key was taken off this computer. Restore a backup to bring it back.</source>
        <translation>Dieser Schlüssel wurde von diesem Computer entfernt. Stellen Sie eine Sicherung wieder her, um ihn zurückzuholen.</translation>
    </message>
    <message>
        <source>That is done, but %1 would not delete its copy of the key. Remove the item called Stile there yourself.</source>
        <translation>Das ist erledigt, aber %1 hat die Kopie des Schlüssels nicht gelöscht. Entfernen Sie dort selbst den Eintrag namens Stile.</translation>
    </message>
    <message>
        <source>Your keys are locked with your passphrase.</source>
        <translation>Ihre Schlüssel sind mit Ihrer Passphrase gesperrt.</translation>
    </message>
    <message>
        <source>That is not the passphrase. Nothing was changed; try again.</source>
        <translation>Das ist nicht die Passphrase. Nichts wurde geändert; versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>That recovery phrase or passphrase does not open this backup. Nothing was changed.</source>
        <translation>Mit diesen Sicherungswörtern oder dieser Passphrase lässt sich die Sicherung nicht öffnen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The file with your keys is damaged. It was left as it is; restore a backup.</source>
        <translation>Die Datei mit Ihren Schlüsseln ist beschädigt. Sie wurde nicht verändert; stellen Sie eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>Stile&apos;s records on this computer are damaged. They were left as they are, and your keys are not affected.</source>
        <translation>Stiles Aufzeichnungen auf diesem Computer sind beschädigt. Sie wurden nicht verändert, und Ihre Schlüssel sind nicht betroffen.</translation>
    </message>
    <message>
        <source>There is no good automatic copy. Restore a backup instead.</source>
        <translation>Es gibt keine intakte automatische Kopie. Stellen Sie stattdessen eine Sicherung wieder her.</translation>
    </message>
    <message>
        <source>These records were saved by a newer version, and were left untouched. Update Stile.</source>
        <translation>Diese Aufzeichnungen stammen von einer neueren Version und wurden nicht verändert. Aktualisieren Sie Stile.</translation>
    </message>
    <message>
        <source>Another Stile is busy saving. Nothing was changed; try again in a moment.</source>
        <translation>Ein anderes Stile speichert gerade. Nichts wurde geändert; versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Stile&apos;s folder is read-only, so nothing was changed. Allow writing to it and try again.</source>
        <translation>Stiles Ordner ist schreibgeschützt, daher wurde nichts geändert. Erlauben Sie das Schreiben und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>The disk is full, so nothing was changed. Make room and try again.</source>
        <translation>Die Festplatte ist voll, daher wurde nichts geändert. Schaffen Sie Platz und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Stile&apos;s records could not be read or saved (%1). Nothing was changed; check the disk and try again.</source>
        <translation>Stiles Aufzeichnungen ließen sich nicht lesen oder speichern (%1). Nichts wurde geändert; prüfen Sie die Festplatte und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>your own section</source>
        <translation>Ihr eigener Bereich</translation>
    </message>
    <message>
        <source>your section</source>
        <translation>Ihr Bereich</translation>
    </message>
    <message>
        <source>their own section</source>
        <translation>eigener Bereich</translation>
    </message>
    <message>
        <source>%1’s section</source>
        <translation>Bereich von %1</translation>
    </message>
    <message>
        <source>the section of %1</source>
        <translation>Bereich für %1</translation>
    </message>
    <message>
        <source>%1 in all sections</source>
        <translation>%1 in allen Bereichen</translation>
    </message>
    <message>
        <source>all folders in all sections</source>
        <translation>alle Ordner in allen Bereichen</translation>
    </message>
    <message>
        <source>View and edit</source>
        <translation>Ansehen und bearbeiten</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>edits %1; views %2</source>
        <translation>bearbeiten: %1; ansehen: %2</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Ohne Ende</translation>
    </message>
    <message>
        <source>Ended %1</source>
        <translation>Endete am %1</translation>
    </message>
    <message>
        <source>%1 (starts %2)</source>
        <translation>%1 (ab %2)</translation>
    </message>
    <message>
        <source>view only</source>
        <translation>nur ansehen</translation>
    </message>
    <message>
        <source>edit only</source>
        <translation>nur bearbeiten</translation>
    </message>
    <message>
        <source>views only %1</source>
        <translation>nur %1 ansehen</translation>
    </message>
    <message>
        <source>edits only %1</source>
        <translation>nur %1 bearbeiten</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>nur %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Someone who can edit with no end date can make items that nobody can ever overwrite, by dating them far ahead. This cannot be taken back.</source>
        <translation>Wer ohne Enddatum bearbeiten kann, kann Einträge weit vordatieren, sodass niemand sie je überschreiben kann. Das lässt sich nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>This shows what this computer knows. Anyone with access can pass it on without telling you.</source>
        <translation>Hier steht, was dieser Computer weiß. Jeder mit Zugriff kann ihn weitergeben, ohne es Ihnen zu sagen.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>End access: %1</source>
        <translation>Zugriff beenden: %1</translation>
    </message>
    <message>
        <source>Let it run out</source>
        <translation>Auslaufen lassen</translation>
    </message>
    <message>
        <source>Do not renew</source>
        <translation>Nicht mehr verlängern</translation>
    </message>
    <message>
        <source>Move to a new space without them</source>
        <translation>Ohne diese Person in einen neuen Raum umziehen</translation>
    </message>
    <message>
        <source>See who would move…</source>
        <translation>Sehen, wer umzieht…</translation>
    </message>
    <message>
        <source>Move “%1” to a new space</source>
        <translation>Mit „%1“ in einen neuen Raum umziehen</translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation>Wer umzieht</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>In the new space</source>
        <translation>Im neuen Raum</translation>
    </message>
    <message>
        <source>Nobody else is known here. The new space starts with you alone.</source>
        <translation>Sonst ist hier niemand bekannt. Im neuen Raum sind Sie zunächst allein.</translation>
    </message>
    <message>
        <source>Everyone ticked gets a new invitation, directly from you.</source>
        <translation>Alle mit Häkchen bekommen eine neue Einladung, direkt von Ihnen.</translation>
    </message>
    <message>
        <source>Left behind: %1.</source>
        <translation>Nicht dabei: %1.</translation>
    </message>
    <message>
        <source>The data does not move by itself. Your apps must save it again in the new space, signed by its authors if it is to stay theirs. Anyone not known here is left out.</source>
        <translation>Die Daten ziehen nicht von selbst um. Ihre Apps müssen sie im neuen Raum neu speichern, unterschrieben von den Verfassern, wenn sie deren Daten bleiben sollen. Wer hier nicht bekannt ist, bleibt außen vor.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Umziehen</translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation>Behält ihn</translation>
    </message>
    <message>
        <source>Loses it</source>
        <translation>Verliert ihn</translation>
    </message>
    <message>
        <source>Loses it: %1</source>
        <translation>Verliert ihn: %1</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Verlängern</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>For as long again</source>
        <translation>Noch einmal so lange</translation>
    </message>
    <message>
        <source>Each gets a new invitation, which they have to accept. The old one stays as it is.</source>
        <translation>Alle bekommen eine neue Einladung, die sie annehmen müssen. Die alte bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>Until the end of</source>
        <translation>Bis einschließlich</translation>
    </message>
    <message>
        <source>Whom to renew</source>
        <translation>Für wen verlängern</translation>
    </message>
    <message>
        <source>After renewal</source>
        <translation>Nach der Verlängerung</translation>
    </message>
    <message>
        <source>What is a space?</source>
        <translation>Was ist ein Raum?</translation>
    </message>
    <message>
        <source>A place where a group keeps its things, like a garden with a fence. Your apps hold the things. Stile decides who gets in.</source>
        <translation>Ein Ort, an dem eine Gruppe ihre Sachen aufbewahrt, wie ein Garten mit Zaun. Die Sachen liegen in Ihren Apps. Stile regelt, wer hineindarf.</translation>
    </message>
    <message>
        <source>What is a section?</source>
        <translation>Was ist ein Bereich?</translation>
    </message>
    <message>
        <source>Each person has a section of their own in the space, like a plot in a garden. Every section has its own folders.</source>
        <translation>Jede Person hat im Raum einen eigenen Bereich, wie ein Beet im Garten. Jeder Bereich hat seine eigenen Ordner.</translation>
    </message>
    <message>
        <source>They can pass it on</source>
        <translation>Zugriff lässt sich weitergeben</translation>
    </message>
    <message>
        <source>They can give others the same or less, never more. You hear of it only from a receipt, or when it is used to write.</source>
        <translation>Die Person kann anderen dasselbe oder weniger geben, nie mehr. Sie erfahren davon nur durch eine Quittung oder wenn damit geschrieben wird.</translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n other(s).</source>
        <translation>
            <numerusform>Ebenso %n weitere Person.</numerusform>
            <numerusform>Ebenso %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Invite</source>
        <translation>Einladen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>To the space</source>
        <translation>In den Raum</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>Übergeben</translation>
    </message>
    <message>
        <source>Whom do you want to invite?</source>
        <translation>Wen möchten Sie einladen?</translation>
    </message>
    <message>
        <source>What may they do in “%1”?</source>
        <translation>Was soll in „%1“ erlaubt sein?</translation>
    </message>
    <message>
        <source>Where in “%1”?</source>
        <translation>Wo in „%1“?</translation>
    </message>
    <message>
        <source>Until when?</source>
        <translation>Bis wann?</translation>
    </message>
    <message>
        <source>Is this right for “%1”?</source>
        <translation>Stimmt das so für „%1“?</translation>
    </message>
    <message>
        <source>Make the ticket</source>
        <translation>Ticket erstellen</translation>
    </message>
    <message>
        <source>Make the invitation</source>
        <translation>Einladung erstellen</translation>
    </message>
    <message>
        <source>Tick at least one person, or make a ticket.</source>
        <translation>Wählen Sie mindestens eine Person, oder erstellen Sie ein Ticket.</translation>
    </message>
    <message>
        <source>You invite people to a space, and you have none yet.</source>
        <translation>Eingeladen wird in einen Raum, und Sie haben noch keinen.</translation>
    </message>
    <message>
        <source>Create a space…</source>
        <translation>Raum erstellen…</translation>
    </message>
    <message>
        <source>It can never be taken back.</source>
        <translation>Der Zugriff lässt sich nie zurücknehmen.</translation>
    </message>
    <message>
        <source>It cannot be taken back before its end.</source>
        <translation>Der Zugriff lässt sich vor seinem Ende nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>After its end they keep their access to older items, which includes erasing them.</source>
        <translation>Nach dem Ende bleibt der Zugriff auf ältere Einträge bestehen, auch zum Löschen.</translation>
    </message>
    <message>
        <source>After its end they can still view the older items.</source>
        <translation>Nach dem Ende kann die Person ältere Einträge weiter ansehen.</translation>
    </message>
    <message>
        <source>Anyone who holds the ticket can use it, any number of times.</source>
        <translation>Jeder, der das Ticket hat, kann es beliebig oft nutzen.</translation>
    </message>
    <message>
        <source>Anyone with the ticket and its password can use it, any number of times.</source>
        <translation>Jeder, der das Ticket und sein Passwort hat, kann es beliebig oft nutzen.</translation>
    </message>
    <message>
        <source>Each gets an invitation of their own: %1.</source>
        <translation>Alle bekommen eine eigene Einladung: %1.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>A note for them</source>
        <translation>Eine Notiz dazu</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene Wahl</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Betrachter</translation>
    </message>
    <message>
        <source>Views your section. Like anyone, they can edit their own.</source>
        <translation>Sieht Ihren Bereich an. Kann wie alle den eigenen bearbeiten.</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Bearbeiter</translation>
    </message>
    <message>
        <source>Views everyone&apos;s items and changes nothing.</source>
        <translation>Sieht die Einträge aller und ändert nichts.</translation>
    </message>
    <message>
        <source>Contributor</source>
        <translation>Mitwirkender</translation>
    </message>
    <message>
        <source>Views everyone&apos;s items, and adds and edits their own.</source>
        <translation>Sieht die Einträge aller, erstellt und bearbeitet eigene.</translation>
    </message>
    <message>
        <source>Views, changes and deletes everyone&apos;s items.</source>
        <translation>Sieht, ändert und löscht die Einträge aller.</translation>
    </message>
    <message>
        <source>Drop-off</source>
        <translation>Nur Abgabe</translation>
    </message>
    <message>
        <source>Adds and edits their own items, and views nothing.</source>
        <translation>Erstellt und bearbeitet eigene Einträge und sieht nichts.</translation>
    </message>
    <message>
        <source>More than you have yourself.</source>
        <translation>Mehr, als Sie selbst haben.</translation>
    </message>
    <message>
        <source>Tick View, Edit or both.</source>
        <translation>Wählen Sie „Ansehen“, „Bearbeiten“ oder beides.</translation>
    </message>
    <message>
        <source>Leave out items dated before</source>
        <translation>Keine Einträge mit Datum vor</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Your own access starts on %1, so theirs cannot start sooner.</source>
        <translation>Ihr eigener Zugriff beginnt am %1, daher kann dieser nicht früher beginnen.</translation>
    </message>
    <message>
        <source>Your own access lasts until %1, so theirs cannot last longer.</source>
        <translation>Ihr eigener Zugriff gilt bis %1, daher kann dieser nicht länger gelten.</translation>
    </message>
    <message>
        <source>Type a folder as your app calls it, capitals included: recipes, or recipes/soups.</source>
        <translation>Schreiben Sie den Ordner genau wie in Ihrer App, auch groß und klein: Rezepte oder Rezepte/Suppen.</translation>
    </message>
    <message>
        <source>Also let them view what is outside this folder</source>
        <translation>Ansehen auch außerhalb dieses Ordners erlauben</translation>
    </message>
    <message>
        <source>Their own section</source>
        <translation>Eigener Bereich der Person</translation>
    </message>
    <message>
        <source>All sections</source>
        <translation>Alle Bereiche</translation>
    </message>
    <message>
        <source>All that I can give</source>
        <translation>Alles, was ich geben kann</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Alle Ordner</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>You can pass on only what you have. %1</source>
        <translation>Sie können nur weitergeben, was Sie selbst haben. %1</translation>
    </message>
    <message>
        <source>No cards yet. Ask them to open Stile and send you their contact card, or make a ticket.</source>
        <translation>Noch keine Karten. Bitten Sie die Person, Stile zu öffnen und Ihnen ihre Kontaktkarte zu schicken, oder erstellen Sie ein Ticket.</translation>
    </message>
    <message>
        <source>Add a card from a file…</source>
        <translation>Karte aus Datei…</translation>
    </message>
    <message>
        <source>Paste a card</source>
        <translation>Karte einfügen</translation>
    </message>
    <message>
        <source>A name, or several with commas for one ticket each</source>
        <translation>Ein Name, oder mehrere mit Kommas für je ein Ticket</translation>
    </message>
    <message>
        <source>Optional. Tell it to them another way, such as by phone</source>
        <translation>Optional. Auf anderem Weg mitteilen, etwa am Telefon</translation>
    </message>
    <message>
        <source>A ticket works even for someone who has no Stile yet. But anyone who holds it can use it, any number of times.</source>
        <translation>Ein Ticket geht auch für jemanden, der Stile noch nicht hat. Aber jeder, der es hat, kann es beliebig oft nutzen.</translation>
    </message>
    <message>
        <source>It is meant for</source>
        <translation>Gedacht für</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>People to invite</source>
        <translation>Einzuladende Personen</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Show the words again</source>
        <translation>Wörter erneut zeigen</translation>
    </message>
    <message>
        <source>I have written them down</source>
        <translation>Ich habe sie notiert</translation>
    </message>
    <message>
        <source>Save the backup…</source>
        <translation>Sicherung speichern…</translation>
    </message>
    <message>
        <source>Write down these twelve words</source>
        <translation>Schreiben Sie diese zwölf Wörter auf</translation>
    </message>
    <message>
        <source>A backup is one file with your keys, spaces and people. These words, its recovery phrase, are the only way to open it. Keep them on paper, away from the file.</source>
        <translation>Eine Sicherung ist eine Datei mit Ihren Schlüsseln, Räumen und Kontakten. Nur mit diesen Sicherungswörtern lässt sie sich öffnen. Bewahren Sie die Wörter auf Papier auf, getrennt von der Datei.</translation>
    </message>
    <message>
        <source>Now type them back</source>
        <translation>Tippen Sie sie jetzt ein</translation>
    </message>
    <message>
        <source>The twelve words, in order</source>
        <translation>Die zwölf Wörter, der Reihe nach</translation>
    </message>
    <message>
        <source>This makes sure that what you wrote down will work on the day you need it.</source>
        <translation>So ist sicher, dass Ihre Notiz stimmt, wenn Sie sie einmal brauchen.</translation>
    </message>
    <message>
        <source>Word %1 is not the one that was shown. Look at the words again, and mend your paper.</source>
        <translation>Wort %1 ist nicht das gezeigte. Sehen Sie sich die Wörter noch einmal an und verbessern Sie Ihren Zettel.</translation>
    </message>
    <message>
        <source>Stile backup %1</source>
        <translation>Stile-Sicherung %1</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Sicherung speichern</translation>
    </message>
    <message>
        <source>Stile backup (*.stile-backup)</source>
        <translation>Stile-Sicherung (*.stile-backup)</translation>
    </message>
    <message>
        <source>Recovery sheet</source>
        <translation>Notfallblatt</translation>
    </message>
    <message>
        <source>A page to print that brings back your keys, even if every computer and file is lost. It does not record whom you invited; a backup does.</source>
        <translation>Eine Seite zum Ausdrucken, die Ihre Schlüssel zurückbringt, selbst wenn alle Computer und Dateien verloren sind. Wen Sie eingeladen haben, steht nicht darauf; dafür gibt es die Sicherung.</translation>
    </message>
    <message>
        <source>It has no password. Whoever sees it can act as you and give away your spaces. Print it, lock it away, and delete the file.</source>
        <translation>Es hat kein Passwort. Wer es sieht, kann in Ihrem Namen handeln und Ihre Räume weggeben. Drucken Sie es aus, schließen Sie es weg und löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>The recovery sheet is saved. Print it, then delete the file.</source>
        <translation>Das Notfallblatt ist gespeichert. Drucken Sie es aus und löschen Sie dann die Datei.</translation>
    </message>
    <message>
        <source>Save to print…</source>
        <translation>Zum Drucken speichern…</translation>
    </message>
    <message>
        <source>Save the recovery sheet</source>
        <translation>Notfallblatt speichern</translation>
    </message>
    <message>
        <source>Stile recovery sheet</source>
        <translation>Stile-Notfallblatt</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Is this your other computer?</source>
        <translation>Ist das Ihr anderer Computer?</translation>
    </message>
    <message>
        <source>For example: Laptop</source>
        <translation>Zum Beispiel: Laptop</translation>
    </message>
    <message>
        <source>The other computer shows this code under Me</source>
        <translation>Der andere Computer zeigt diesen Code unter „Ich“</translation>
    </message>
    <message>
        <source>Its check code</source>
        <translation>Sein Prüfcode</translation>
    </message>
    <message>
        <source>Call it</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Give it my access</source>
        <translation>Ihm meinen Zugriff geben</translation>
    </message>
    <message>
        <source>Stile now treats that computer as yours.</source>
        <translation>Stile behandelt diesen Computer jetzt als Ihren.</translation>
    </message>
    <message>
        <source>Was the old computer stolen?</source>
        <translation>Wurde der alte Computer gestohlen?</translation>
    </message>
    <message>
        <source>Then whoever has it can still do everything in the spaces that you own. Only a move to a new space shuts them out. If you still have it, there is no need.</source>
        <translation>Dann kann, wer ihn hat, in den Räumen, die Ihnen gehören, weiter alles tun. Nur ein Umzug in einen neuen Raum sperrt diese Person aus. Wenn Sie ihn noch haben, ist das nicht nötig.</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Umziehen…</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Umgezogen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>This computer has no keychain. Your keys stay where they are.</source>
        <translation>Dieser Computer hat keinen Schlüsselbund. Ihre Schlüssel bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>Your keys have moved.</source>
        <translation>Ihre Schlüssel wurden verschoben.</translation>
    </message>
    <message>
        <source>Take the key of “%1” off this computer</source>
        <translation>Schlüssel von „%1“ von diesem Computer entfernen</translation>
    </message>
    <message>
        <source>Daily work does not need the space&apos;s own key: you go on inviting people with your own. A thief who gets your own key still has everything in the space.</source>
        <translation>Im Alltag brauchen Sie den Schlüssel des Raums nicht: Sie laden weiter mit Ihrem eigenen ein. Ein Dieb, der Ihren eigenen Schlüssel bekommt, hat trotzdem Zugriff auf alles im Raum.</translation>
    </message>
    <message>
        <source>Keep the backup that has this key. Later backups will not have it.</source>
        <translation>Bewahren Sie die Sicherung mit diesem Schlüssel auf. Spätere Sicherungen enthalten ihn nicht.</translation>
    </message>
    <message>
        <source>Back up first…</source>
        <translation>Erst sichern…</translation>
    </message>
    <message>
        <source>Take it off</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer.</source>
        <translation>Der Schlüssel des Raums ist von diesem Computer entfernt.</translation>
    </message>
    <message>
        <source>Add my other computer</source>
        <translation>Meinen anderen Computer hinzufügen</translation>
    </message>
    <message>
        <source>Start Stile on the other computer and give your name there. Under Me, save its contact card and bring it here. You then get invitations to open there.</source>
        <translation>Starten Sie Stile auf dem anderen Computer und geben Sie dort Ihren Namen ein. Speichern Sie unter „Ich“ seine Kontaktkarte und bringen Sie sie hierher. Sie bekommen dann Einladungen, die Sie dort öffnen.</translation>
    </message>
    <message>
        <source>Paste its card</source>
        <translation>Karte einfügen</translation>
    </message>
    <message>
        <source>Choose its card…</source>
        <translation>Karte wählen…</translation>
    </message>
    <message>
        <source>Replace my key</source>
        <translation>Meinen Schlüssel ersetzen</translation>
    </message>
    <message>
        <source>Do this if your computer was lost or stolen, or if someone else may have your key. You get a notice to send to your people, and a request for fresh access to each space that others own.</source>
        <translation>Tun Sie das, wenn Ihr Computer verloren ging oder gestohlen wurde oder jemand anderes Ihren Schlüssel haben könnte. Sie bekommen eine Mitteilung für Ihre Kontakte und für jeden Raum, der anderen gehört, eine Bitte um neuen Zugriff.</translation>
    </message>
    <message>
        <source>You have a new key, and a new check code. Make a new backup.</source>
        <translation>Sie haben einen neuen Schlüssel und einen neuen Prüfcode. Erstellen Sie eine neue Sicherung.</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>New passphrase</source>
        <translation>Neue Passphrase</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>A few unrelated words work well. Nobody can reset it for you, but a backup brings your keys back without it.</source>
        <translation>Gut sind ein paar Wörter ohne Zusammenhang. Niemand kann die Passphrase für Sie zurücksetzen, aber eine Sicherung bringt Ihre Schlüssel auch ohne sie zurück.</translation>
    </message>
    <message numerus="yes">
        <source>Use at least %n character(s).</source>
        <translation>
            <numerusform>Verwenden Sie mindestens %n Zeichen.</numerusform>
            <numerusform>Verwenden Sie mindestens %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The two are not the same. Type them again.</source>
        <translation>Die beiden sind nicht gleich. Geben Sie sie noch einmal ein.</translation>
    </message>
    <message>
        <source>Unlock your keys</source>
        <translation>Ihre Schlüssel entsperren</translation>
    </message>
    <message numerus="yes">
        <source>Stile needs your key for this. It locks again after %n minute(s) without use.</source>
        <translation>
            <numerusform>Dafür braucht Stile Ihren Schlüssel. Nach %n Minute ohne Nutzung wird er wieder gesperrt.</numerusform>
            <numerusform>Dafür braucht Stile Ihren Schlüssel. Nach %n Minuten ohne Nutzung wird er wieder gesperrt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>I forgot it…</source>
        <translation>Ich habe sie vergessen…</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Protect your keys with a passphrase</source>
        <translation>Schützen Sie Ihre Schlüssel mit einer Passphrase</translation>
    </message>
    <message>
        <source>Stile will keep your keys in a file that only this passphrase opens.</source>
        <translation>Stile bewahrt Ihre Schlüssel in einer Datei auf, die sich nur mit dieser Passphrase öffnen lässt.</translation>
    </message>
    <message>
        <source>Use this passphrase</source>
        <translation>Passphrase verwenden</translation>
    </message>
    <message>
        <source>Change your passphrase</source>
        <translation>Ihre Passphrase ändern</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Your passphrase is changed. Backups keep their own recovery phrase.</source>
        <translation>Ihre Passphrase ist geändert. Sicherungen behalten ihre eigenen Sicherungswörter.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>A backup or a recovery sheet brings your keys back without the passphrase. You then choose a new one; the old locked file is set aside, not deleted.</source>
        <translation>Eine Sicherung oder ein Notfallblatt bringt Ihre Schlüssel ohne die Passphrase zurück. Danach wählen Sie eine neue; die alte gesperrte Datei wird beiseitegelegt, nicht gelöscht.</translation>
    </message>
    <message>
        <source>What you restore is added to what is here. Nothing is overwritten.</source>
        <translation>Was Sie wiederherstellen, kommt zum Vorhandenen hinzu. Nichts wird überschrieben.</translation>
    </message>
    <message>
        <source>Choose what to restore</source>
        <translation>Wählen Sie, was wiederhergestellt wird</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Brings back your keys and the spaces that you own, but not whom you invited.</source>
        <translation>Bringt Ihre Schlüssel und die Räume zurück, die Ihnen gehören, aber nicht, wen Sie eingeladen haben.</translation>
    </message>
    <message>
        <source>Choose a photo of it…</source>
        <translation>Foto davon wählen…</translation>
    </message>
    <message>
        <source>Type it in…</source>
        <translation>Abtippen…</translation>
    </message>
    <message>
        <source>Type the twelve words that you wrote down for “%1”.</source>
        <translation>Geben Sie die zwölf Wörter ein, die Sie für „%1“ notiert haben.</translation>
    </message>
    <message>
        <source>Type the numbered lines from the bottom of the sheet, each with its number.</source>
        <translation>Tippen Sie die nummerierten Zeilen unten auf dem Blatt ab, jede mit ihrer Nummer.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Hide this message</source>
        <translation>Diese Meldung ausblenden</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Show or hide what is typed</source>
        <translation>Eingabe zeigen oder verbergen</translation>
    </message>
    <message>
        <source>Technical details</source>
        <translation>Technische Details</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>Eingefügtes Bild</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy the text or the picture first.</source>
        <translation>Es gibt nichts einzufügen. Kopieren Sie zuerst den Text oder das Bild.</translation>
    </message>
    <message>
        <source>Starting the camera…</source>
        <translation>Kamera wird gestartet…</translation>
    </message>
    <message>
        <source>Camera picture</source>
        <translation>Kamerabild</translation>
    </message>
    <message>
        <source>No camera was found. Take a photo of the code with a phone, and open that instead.</source>
        <translation>Keine Kamera gefunden. Fotografieren Sie den Code mit dem Handy und öffnen Sie das Foto.</translation>
    </message>
    <message>
        <source>The camera does not work: %1. Is another app using it?</source>
        <translation>Die Kamera funktioniert nicht: %1. Nutzt eine andere App sie gerade?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open something else</source>
        <translation>Anderes öffnen</translation>
    </message>
    <message>
        <source>Choose what to open</source>
        <translation>Wählen Sie, was Sie öffnen möchten</translation>
    </message>
    <message>
        <source>Choose a file or picture…</source>
        <translation>Datei oder Bild wählen…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Find a code on my screen</source>
        <translation>Code am Bildschirm suchen</translation>
    </message>
    <message>
        <source>Use the camera</source>
        <translation>Kamera nutzen</translation>
    </message>
    <message>
        <source>You can also drop it here. A whole mail or chat message will do.</source>
        <translation>Sie können es auch hierher ziehen. Eine ganze E-Mail oder Chat-Nachricht geht auch.</translation>
    </message>
    <message>
        <source>Hold the code up to the camera, so that it fills most of the picture.</source>
        <translation>Halten Sie den Code so vor die Kamera, dass er das Bild fast ausfüllt.</translation>
    </message>
    <message>
        <source>Your screen</source>
        <translation>Ihr Bildschirm</translation>
    </message>
    <message>
        <source>This desktop does not let Stile see the screen. Take a screenshot, copy it, and press Paste.</source>
        <translation>Dieses System lässt Stile den Bildschirm nicht sehen. Machen Sie ein Bildschirmfoto, kopieren Sie es und wählen Sie „Einfügen“.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Keep holding it up.</source>
        <translation>Halten Sie ihn weiter vor die Kamera.</translation>
    </message>
    <message>
        <source>Open the others in any order.</source>
        <translation>Öffnen Sie die übrigen in beliebiger Reihenfolge.</translation>
    </message>
    <message>
        <source>Open: %1 of %2</source>
        <translation>Öffnen: %1 von %2</translation>
    </message>
    <message>
        <source>Skip to the next</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Join this space…</source>
        <translation>Raum beitreten…</translation>
    </message>
    <message>
        <source>Ask for access…</source>
        <translation>Um Zugriff bitten…</translation>
    </message>
    <message>
        <source>Send a receipt…</source>
        <translation>Quittung senden…</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>Nichts wurde gespeichert.</translation>
    </message>
    <message>
        <source>The sender writes:</source>
        <translation>Der Absender schreibt:</translation>
    </message>
    <message>
        <source>The ticket&apos;s password</source>
        <translation>Passwort des Tickets</translation>
    </message>
    <message>
        <source>They read me the same code</source>
        <translation>Mir wurde derselbe Code vorgelesen</translation>
    </message>
    <message>
        <source>Do not save a name</source>
        <translation>Keinen Namen speichern</translation>
    </message>
    <message>
        <source>Save them as</source>
        <translation>Speichern als</translation>
    </message>
    <message>
        <source>Their new check code</source>
        <translation>Neuer Prüfcode der Person</translation>
    </message>
    <message>
        <source>The sender&apos;s check code</source>
        <translation>Prüfcode des Absenders</translation>
    </message>
    <message>
        <source>Add to my people</source>
        <translation>Zu meinen Kontakten</translation>
    </message>
    <message>
        <source>Invite them…</source>
        <translation>Einladen…</translation>
    </message>
    <message>
        <source>Use their new key</source>
        <translation>Neuen Schlüssel nutzen</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Keep for the audit</source>
        <translation>Für Übersicht behalten</translation>
    </message>
    <message>
        <source>Forget “%1”?</source>
        <translation>„%1“ vergessen?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>You can undo this from the Edit menu until you close Stile.</source>
        <translation>Im Menü „Bearbeiten“ können Sie das rückgängig machen, bis Sie Stile schließen.</translation>
    </message>
    <message>
        <source>I understand that this key is in no backup</source>
        <translation>Mir ist klar, dass dieser Schlüssel in keiner Sicherung ist</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Whose key is this?</source>
        <translation>Wessen Schlüssel ist das?</translation>
    </message>
    <message>
        <source>Mine: it becomes one of my identities</source>
        <translation>Meiner: Er wird eine meiner Identitäten</translation>
    </message>
    <message>
        <source>A space&apos;s: I become the owner of that space</source>
        <translation>Der eines Raums: Ich werde dessen Eigentümer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The key is imported.</source>
        <translation>Der Schlüssel ist importiert.</translation>
    </message>
    <message>
        <source>First, what is your name?</source>
        <translation>Zuerst: Wie heißen Sie?</translation>
    </message>
    <message>
        <source>The people you share with will see it. You need no account.</source>
        <translation>Den Namen sehen alle, mit denen Sie etwas teilen. Sie brauchen kein Konto.</translation>
    </message>
    <message>
        <source>Another identity</source>
        <translation>Weitere Identität</translation>
    </message>
    <message>
        <source>An identity has its own name, key and contact card: one for work and one for the family, say.</source>
        <translation>Jede Identität hat ihren eigenen Namen, Schlüssel und ihre eigene Kontaktkarte: etwa eine für die Arbeit und eine für die Familie.</translation>
    </message>
    <message>
        <source>New spaces and cards now use this identity.</source>
        <translation>Neue Räume und Karten nutzen jetzt diese Identität.</translation>
    </message>
    <message>
        <source>Choose a file with a Willow key</source>
        <translation>Datei mit einem Willow-Schlüssel wählen</translation>
    </message>
    <message>
        <source>Card and keys</source>
        <translation>Karte und Schlüssel</translation>
    </message>
    <message>
        <source>All activity</source>
        <translation>Ganzer Verlauf</translation>
    </message>
    <message>
        <source>Stile does not know you yet</source>
        <translation>Stile kennt Sie noch nicht</translation>
    </message>
    <message>
        <source>Give your name to get a contact card.</source>
        <translation>Geben Sie Ihren Namen ein, um eine Kontaktkarte zu bekommen.</translation>
    </message>
    <message>
        <source>Give my name…</source>
        <translation>Namen eingeben…</translation>
    </message>
    <message>
        <source>Send your contact card to anyone who should be able to invite you. It is no secret.</source>
        <translation>Schicken Sie Ihre Kontaktkarte allen, die Sie einladen können sollen. Die Karte ist nicht geheim.</translation>
    </message>
    <message>
        <source>Your check code, to read out when someone asks</source>
        <translation>Ihr Prüfcode, zum Vorlesen auf Nachfrage</translation>
    </message>
    <message>
        <source>My contact card…</source>
        <translation>Meine Kontaktkarte…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>Not all of your keys are in a backup.</source>
        <translation>Nicht alle Ihre Schlüssel sind in einer Sicherung.</translation>
    </message>
    <message>
        <source>All of your keys are in a backup.</source>
        <translation>Alle Ihre Schlüssel sind in einer Sicherung.</translation>
    </message>
    <message>
        <source>If this computer is lost, only a backup or a recovery sheet brings back your spaces. Nobody can reset a key for you.</source>
        <translation>Geht dieser Computer verloren, bringt nur eine Sicherung oder ein Notfallblatt Ihre Räume zurück. Niemand kann einen Schlüssel für Sie zurücksetzen.</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Print a recovery sheet…</source>
        <translation>Notfallblatt drucken…</translation>
    </message>
    <message>
        <source>Make another identity…</source>
        <translation>Weitere Identität erstellen…</translation>
    </message>
    <message>
        <source>Import a Willow key…</source>
        <translation>Willow-Schlüssel importieren…</translation>
    </message>
    <message>
        <source>Change the passphrase…</source>
        <translation>Passphrase ändern…</translation>
    </message>
    <message>
        <source>Lock my keys now</source>
        <translation>Schlüssel jetzt sperren</translation>
    </message>
    <message>
        <source>Your keys are locked.</source>
        <translation>Ihre Schlüssel sind gesperrt.</translation>
    </message>
    <message>
        <source>Move keys to this computer&apos;s keychain</source>
        <translation>Schlüssel in den Schlüsselbund verschieben</translation>
    </message>
    <message>
        <source>Keep keys under a passphrase instead…</source>
        <translation>Schlüssel stattdessen mit Passphrase schützen…</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Add my other computer…</source>
        <translation>Anderen Computer hinzufügen…</translation>
    </message>
    <message>
        <source>Replace my key…</source>
        <translation>Schlüssel ersetzen…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Use this identity</source>
        <translation>Diese Identität nutzen</translation>
    </message>
    <message>
        <source>Send the notice of my new key again…</source>
        <translation>Mitteilung über neuen Schlüssel erneut senden…</translation>
    </message>
    <message>
        <source>Change the name…</source>
        <translation>Namen ändern…</translation>
    </message>
    <message>
        <source>Take it off this computer…</source>
        <translation>Von diesem Computer entfernen…</translation>
    </message>
    <message>
        <source>Forget…</source>
        <translation>Vergessen…</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Options for %1</source>
        <translation>Optionen für %1</translation>
    </message>
    <message>
        <source>Add to your people</source>
        <translation>Zu Ihren Kontakten hinzufügen</translation>
    </message>
    <message>
        <source>Change the name</source>
        <translation>Namen ändern</translation>
    </message>
    <message>
        <source>They read me the same code, by phone or in person</source>
        <translation>Mir wurde derselbe Code vorgelesen, am Telefon oder persönlich</translation>
    </message>
    <message>
        <source>They call themself “%1”. The name that you give them stays on this computer.</source>
        <translation>Die Person nennt sich „%1“. Der Name, den Sie ihr geben, bleibt auf diesem Computer.</translation>
    </message>
    <message>
        <source>Their check code. They see it under Me.</source>
        <translation>Prüfcode der Person. Er steht bei ihr unter „Ich“.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Choose the contact card, or a picture of it</source>
        <translation>Kontaktkarte oder ein Bild davon wählen</translation>
    </message>
    <message>
        <source>This key has been replaced by a newer one.</source>
        <translation>Dieser Schlüssel wurde durch einen neueren ersetzt.</translation>
    </message>
    <message>
        <source>You have compared check codes.</source>
        <translation>Sie haben die Prüfcodes verglichen.</translation>
    </message>
    <message>
        <source>You have not compared check codes yet. Have them read theirs to you, to be sure that this is really them.</source>
        <translation>Sie haben die Prüfcodes noch nicht verglichen. Lassen Sie sich den Code vorlesen, um sicher zu sein, dass es wirklich diese Person ist.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Nobody here yet</source>
        <translation>Noch niemand hier</translation>
    </message>
    <message>
        <source>To invite someone by name, you need their contact card. They find it in their Stile under Me, and can send it as a file, a picture or a text.</source>
        <translation>Um jemanden mit Namen einzuladen, brauchen Sie die Kontaktkarte. Die Person findet sie in ihrem Stile unter „Ich“ und kann sie als Datei, Bild oder Text schicken.</translation>
    </message>
    <message>
        <source>Add a contact card…</source>
        <translation>Kontaktkarte hinzufügen…</translation>
    </message>
    <message>
        <source>Send my own card…</source>
        <translation>Meine Karte senden…</translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation>Niemand gefunden.</translation>
    </message>
    <message>
        <source>Invite…</source>
        <translation>Einladen…</translation>
    </message>
    <message>
        <source>Name and check code…</source>
        <translation>Name und Prüfcode…</translation>
    </message>
    <message>
        <source>Give them a name…</source>
        <translation>Namen geben…</translation>
    </message>
    <message>
        <source>Check code</source>
        <translation>Prüfcode</translation>
    </message>
    <message>
        <source>All their access</source>
        <translation>Gesamter Zugriff</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>None that is known here.</source>
        <translation>Hier ist keiner bekannt.</translation>
    </message>
    <message>
        <source>Public key (subspace id):
%1</source>
        <translation>Öffentlicher Schlüssel (Subspace-ID):
%1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>QR-Code</translation>
    </message>
    <message>
        <source>Next code</source>
        <translation>Nächster Code</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Let them scan the code, or send it by mail or chat. It works for them alone, so it is safe on the way.</source>
        <translation>Lassen Sie den Code scannen, oder schicken Sie ihn per E-Mail oder Chat. Er gilt nur für diese Person und ist daher unterwegs sicher.</translation>
    </message>
    <message>
        <source>Send this to someone who has the access. They can answer with an invitation.</source>
        <translation>Schicken Sie das an eine Person, die den Zugriff hat. Diese kann mit einer Einladung antworten.</translation>
    </message>
    <message>
        <source>Send this to whoever invited you, or to the owner of the space.</source>
        <translation>Schicken Sie das an die Person, die Sie eingeladen hat, oder an den Eigentümer des Raums.</translation>
    </message>
    <message>
        <source>Send this to your people, then read them your new check code.</source>
        <translation>Schicken Sie das an Ihre Kontakte und lesen Sie ihnen dann Ihren neuen Prüfcode vor.</translation>
    </message>
    <message>
        <source>Which one to hand over</source>
        <translation>Was übergeben wird</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 von %2: %3</translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation>Andere Formen</translation>
    </message>
    <message>
        <source>Picture for print (SVG)…</source>
        <translation>Bild zum Drucken (SVG)…</translation>
    </message>
    <message>
        <source>Picture (*.svg)</source>
        <translation>Bild (*.svg)</translation>
    </message>
    <message>
        <source>For another Willow app…</source>
        <translation>Für eine andere Willow-App…</translation>
    </message>
    <message>
        <source>Willow bytes (*.bin)</source>
        <translation>Willow-Bytes (*.bin)</translation>
    </message>
    <message>
        <source>For another Willow app, as text…</source>
        <translation>Für eine andere Willow-App, als Text…</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Als Datei speichern…</translation>
    </message>
    <message>
        <source>Stile file (*.stile)</source>
        <translation>Stile-Datei (*.stile)</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>Als Text kopieren</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Bild (*.png)</translation>
    </message>
    <message>
        <source>Sheet to print…</source>
        <translation>Blatt zum Drucken…</translation>
    </message>
    <message>
        <source>Save all in a folder…</source>
        <translation>Alle in Ordner speichern…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>This ticket was not saved or copied, and cannot be shown again. If it has been scanned, press Done once more.</source>
        <translation>Dieses Ticket wurde weder gespeichert noch kopiert und lässt sich nicht erneut zeigen. Wenn es gescannt wurde, wählen Sie noch einmal „Fertig“.</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message within a minute; then Stile clears the clipboard.</source>
        <translation>Kopiert. Fügen Sie es binnen einer Minute in eine Nachricht ein; danach leert Stile die Zwischenablage.</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message.</source>
        <translation>Kopiert. Fügen Sie es in eine Nachricht ein.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n file(s). Send each to its person.</source>
        <translation>
            <numerusform>%n Datei gespeichert. Schicken Sie sie an die passende Person.</numerusform>
            <numerusform>%n Dateien gespeichert. Schicken Sie jede an die passende Person.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ask for access</source>
        <translation>Um Zugriff bitten</translation>
    </message>
    <message>
        <source>What they call it, if you know</source>
        <translation>Wie er dort heißt, falls bekannt</translation>
    </message>
    <message>
        <source>Edit, without viewing</source>
        <translation>Bearbeiten, ohne Ansehen</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Until a certain day</source>
        <translation>Bis zu einem bestimmten Tag</translation>
    </message>
    <message>
        <source>This makes a contact card that says what you would like. They decide what to give.</source>
        <translation>So entsteht eine Kontaktkarte mit Ihrem Wunsch. Was Sie bekommen, entscheidet der Empfänger.</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>I would like to</source>
        <translation>Ich möchte</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Make the request</source>
        <translation>Anfrage erstellen</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Nothing has been done here yet.</source>
        <translation>Hier wurde noch nichts getan.</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Abgelaufen</translation>
    </message>
    <message>
        <source>Starts later</source>
        <translation>Beginnt später</translation>
    </message>
    <message>
        <source>Left to run out</source>
        <translation>Läuft ohne Verlängerung aus</translation>
    </message>
    <message>
        <source>Ends soon</source>
        <translation>Endet bald</translation>
    </message>
    <message numerus="yes">
        <source>… %n more step(s) …</source>
        <translation>
            <numerusform>… %n weiterer Schritt …</numerusform>
            <numerusform>… %n weitere Schritte …</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose someone to see what they can do, and who let them.</source>
        <translation>Wählen Sie eine Person, um zu sehen, was sie kann und wer es ihr erlaubt hat.</translation>
    </message>
    <message>
        <source>How it was passed on</source>
        <translation>Weg der Weitergabe</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Any folder</source>
        <translation>Jeder Ordner</translation>
    </message>
    <message>
        <source>View or edit</source>
        <translation>Jeder Zugriff</translation>
    </message>
    <message>
        <source>Can view</source>
        <translation>Kann ansehen</translation>
    </message>
    <message>
        <source>Can edit</source>
        <translation>Kann bearbeiten</translation>
    </message>
    <message>
        <source>Current or past</source>
        <translation>Gültig oder abgelaufen</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Jederzeit</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Nothing here needs your attention.</source>
        <translation>Hier müssen Sie sich um nichts kümmern.</translation>
    </message>
    <message>
        <source>It is their own section</source>
        <translation>Es ist der eigene Bereich</translation>
    </message>
    <message>
        <source>%1, in part: %2</source>
        <translation>%1, teilweise: %2</translation>
    </message>
    <message>
        <source>For items dated</source>
        <translation>Für Einträge vom</translation>
    </message>
    <message>
        <source>Nobody is known to have access there on that day.</source>
        <translation>Soweit bekannt, hat dort an diesem Tag niemand Zugriff.</translation>
    </message>
    <message>
        <source>Who can reach this folder</source>
        <translation>Wer Zugriff auf diesen Ordner hat</translation>
    </message>
    <message>
        <source>Who let them</source>
        <translation>Erlaubt von</translation>
    </message>
    <message>
        <source>My section</source>
        <translation>Mein Bereich</translation>
    </message>
    <message>
        <source>Section of %1</source>
        <translation>Bereich: %1</translation>
    </message>
    <message>
        <source>Picture of who passed access to whom. The Access tab has the same as a list.</source>
        <translation>Schaubild, wer wem Zugriff weitergegeben hat. Der Reiter „Zugriff“ zeigt dasselbe als Liste.</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Kleiner</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Größer</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>The picture is saved.</source>
        <translation>Das Bild ist gespeichert.</translation>
    </message>
    <message>
        <source>End access…</source>
        <translation>Zugriff beenden…</translation>
    </message>
    <message>
        <source>Renew…</source>
        <translation>Verlängern…</translation>
    </message>
    <message>
        <source>Ask to renew…</source>
        <translation>Verlängerung erbitten…</translation>
    </message>
    <message>
        <source>Name them…</source>
        <translation>Benennen…</translation>
    </message>
    <message>
        <source>Invite someone…</source>
        <translation>Jemanden einladen…</translation>
    </message>
    <message>
        <source>Pass on…</source>
        <translation>Weitergeben…</translation>
    </message>
    <message>
        <source>Send again…</source>
        <translation>Erneut senden…</translation>
    </message>
    <message>
        <source>New space</source>
        <translation>Neuer Raum</translation>
    </message>
    <message>
        <source>For example: Family</source>
        <translation>Zum Beispiel: Familie</translation>
    </message>
    <message>
        <source>Managed: only people who are invited</source>
        <translation>Verwaltet: nur mit Einladung</translation>
    </message>
    <message>
        <source>Open: anyone can join</source>
        <translation>Offen: Jeder kann beitreten</translation>
    </message>
    <message>
        <source>You own it and decide who may view and edit what. Right for a family, a club or a team.</source>
        <translation>Er gehört Ihnen, und Sie entscheiden, wer was ansehen und bearbeiten darf. Passend für Familie, Verein oder Team.</translation>
    </message>
    <message>
        <source>Nobody owns it, and nobody can be kept out. Each person has a section and decides who may view and edit there.</source>
        <translation>Er gehört niemandem, und niemand lässt sich ausschließen. Jede Person hat einen Bereich und entscheidet, wer dort ansehen und bearbeiten darf.</translation>
    </message>
    <message>
        <source>The kind cannot be changed later.</source>
        <translation>Die Art lässt sich später nicht ändern.</translation>
    </message>
    <message>
        <source>Join an open space…</source>
        <translation>Offenem Raum beitreten…</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>“%1” is ready.</source>
        <translation>„%1“ ist bereit.</translation>
    </message>
    <message>
        <source>Join an open space</source>
        <translation>Offenem Raum beitreten</translation>
    </message>
    <message>
        <source>What you want to call it</source>
        <translation>Wie Sie ihn nennen möchten</translation>
    </message>
    <message>
        <source>Paste what a member sent you</source>
        <translation>Einfügen, was ein Mitglied geschickt hat</translation>
    </message>
    <message>
        <source>Joining gives you a section of your own. To view other people&apos;s sections, you need their invitations.</source>
        <translation>Mit dem Beitritt bekommen Sie einen eigenen Bereich. Um die Bereiche anderer anzusehen, brauchen Sie deren Einladung.</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
    <message>
        <source>That is not the whole address of a space. A member finds it under More, then “Copy the address”.</source>
        <translation>Das ist nicht die ganze Adresse eines Raums. Mitglieder finden sie unter „Mehr“, dann „Adresse kopieren“.</translation>
    </message>
    <message>
        <source>You have joined “%1”.</source>
        <translation>Sie sind „%1“ beigetreten.</translation>
    </message>
    <message>
        <source>Settings of this space</source>
        <translation>Einstellungen dieses Raums</translation>
    </message>
    <message>
        <source>As in the Willow specification</source>
        <translation>Wie in der Willow-Spezifikation</translation>
    </message>
    <message>
        <source>As in older Willow apps</source>
        <translation>Wie in älteren Willow-Apps</translation>
    </message>
    <message>
        <source>As in today&apos;s Willow apps (usual)</source>
        <translation>Wie in heutigen Willow-Apps (üblich)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Willow apps count time in slightly different ways. Change this only if an app&apos;s dates are a day off. Access already given stays as it is; only the dates shown for it move.</source>
        <translation>Willow-Apps zählen die Zeit etwas unterschiedlich. Ändern Sie das nur, wenn das Datum in einer App um einen Tag abweicht. Schon gegebener Zugriff bleibt, wie er ist; nur die angezeigten Datumsangaben verschieben sich.</translation>
    </message>
    <message>
        <source>Namespace id: %1
Clock: %2</source>
        <translation>Namespace-ID: %1
Uhr: %2</translation>
    </message>
    <message>
        <source>Open space. Each person decides about their own section.</source>
        <translation>Offener Raum. Jede Person entscheidet über ihren eigenen Bereich.</translation>
    </message>
    <message>
        <source>Managed space. You own it.</source>
        <translation>Verwalteter Raum. Er gehört Ihnen.</translation>
    </message>
    <message>
        <source>Managed space, owned by %1.</source>
        <translation>Verwalteter Raum. Eigentümer: %1.</translation>
    </message>
    <message>
        <source>Managed space.</source>
        <translation>Verwalteter Raum.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>Nach Ordner</translation>
    </message>
    <message>
        <source>Ways to look at this space</source>
        <translation>Ansichten dieses Raums</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Findings (%L1)</source>
        <translation>Befunde (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln invitation(s) that you gave (ends|end) soon.</source>
        <translation>
            <numerusform>%Ln Einladung von Ihnen endet bald.</numerusform>
            <numerusform>%Ln Einladungen von Ihnen enden bald.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (match|matches).</source>
        <translation>
            <numerusform>%Ln Treffer.</numerusform>
            <numerusform>%Ln Treffer.</numerusform>
        </translation>
    </message>
    <message>
        <source>This space is retired: “%1” replaces it. What was given here still works here.</source>
        <translation>Dieser Raum ist stillgelegt: „%1“ ersetzt ihn. Was hier gegeben wurde, gilt hier weiter.</translation>
    </message>
    <message>
        <source>Show the new one</source>
        <translation>Neuen Raum zeigen</translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation>Adresse kopieren</translation>
    </message>
    <message>
        <source>Copied. Whoever has it can choose New space, then “Join an open space”.</source>
        <translation>Kopiert. Wer die Adresse hat, kann „Neuer Raum“ und dann „Offenem Raum beitreten“ wählen.</translation>
    </message>
    <message>
        <source>Send a receipt for all I hold and gave…</source>
        <translation>Quittung für alles senden, was ich habe und gab…</translation>
    </message>
    <message>
        <source>Move to a new space…</source>
        <translation>In neuen Raum umziehen…</translation>
    </message>
    <message>
        <source>Name and settings…</source>
        <translation>Name und Einstellungen…</translation>
    </message>
    <message>
        <source>Forget this space…</source>
        <translation>Diesen Raum vergessen…</translation>
    </message>
    <message>
        <source>Save a report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Access to %1</source>
        <translation>Zugriff auf %1</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Webseite (*.html)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>For programs (*.json)</source>
        <translation>Für Programme (*.json)</translation>
    </message>
    <message>
        <source>The report is saved, with only what matches the filters.</source>
        <translation>Der Bericht ist gespeichert. Er enthält nur, was zu den Filtern passt.</translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation>Der Bericht ist gespeichert.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>A bar without a start date begins when this computer learnt of it.</source>
        <translation>Ein Balken ohne Anfangsdatum beginnt an dem Tag, an dem dieser Computer davon erfahren hat.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more…</source>
        <translation>
            <numerusform>%Ln mehr…</numerusform>
            <numerusform>%Ln weitere…</numerusform>
        </translation>
    </message>
    <message>
        <source>Who has access, from the owner down</source>
        <translation>Wer Zugriff hat, vom Eigentümer abwärts</translation>
    </message>
    <message>
        <source>Nothing matches. Clear the search or the filters to see everyone.</source>
        <translation>Keine Treffer. Leeren Sie die Suche oder die Filter, um alle zu sehen.</translation>
    </message>
    <message>
        <source>No access is known here yet. Invite someone, or open what you were sent.</source>
        <translation>Hier ist noch kein Zugriff bekannt. Laden Sie jemanden ein, oder öffnen Sie, was Sie bekommen haben.</translation>
    </message>
    <message>
        <source>Read capability (view)</source>
        <translation>Read-Capability (ansehen)</translation>
    </message>
    <message>
        <source>Write capability (edit)</source>
        <translation>Write-Capability (bearbeiten)</translation>
    </message>
    <message>
        <source>Communal namespace (open space): %1</source>
        <translation>Communal Namespace (offener Raum): %1</translation>
    </message>
    <message>
        <source>Owned namespace (managed space): %1</source>
        <translation>Owned Namespace (verwalteter Raum): %1</translation>
    </message>
    <message>
        <source>Subspace (section): %1</source>
        <translation>Subspace (Bereich): %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Path prefix (folder): %1</source>
        <translation>Path Prefix (Ordner): %1</translation>
    </message>
    <message>
        <source>Timestamps: %1 to %2, on the %3 clock</source>
        <translation>Zeitstempel: %1 bis %2, nach der Uhr %3</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>Receiver of step %1: %2</source>
        <translation>Empfänger von Schritt %1: %2</translation>
    </message>
    <message>
        <source>Envelope: %1</source>
        <translation>Umschlag: %1</translation>
    </message>
    <message>
        <source>Sender&apos;s public key: %1</source>
        <translation>Öffentlicher Schlüssel des Absenders: %1</translation>
    </message>
    <message>
        <source>Bytes: %1</source>
        <translation>Bytes: %1</translation>
    </message>
    <message>
        <source>What Stile can and cannot do</source>
        <translation>Was Stile kann und was nicht</translation>
    </message>
    <message>
        <source>Nobody can give more than they have</source>
        <translation>Niemand kann mehr geben, als er hat</translation>
    </message>
    <message>
        <source>Every step is signed, and can only narrow the section, the folder and the dates.</source>
        <translation>Jeder Schritt ist unterschrieben und kann Bereich, Ordner und Zeitraum nur einschränken.</translation>
    </message>
    <message>
        <source>An end date is about the items&apos; dates</source>
        <translation>Das Enddatum meint das Datum der Einträge</translation>
    </message>
    <message>
        <source>After it, a viewer can still view older items, and an editor can still erase them. Saving an item again with a later date protects it.</source>
        <translation>Danach kann ein Betrachter ältere Einträge weiter ansehen und ein Bearbeiter sie weiter löschen. Wird ein Eintrag mit späterem Datum neu gespeichert, ist er geschützt.</translation>
    </message>
    <message>
        <source>People can pass access on unseen</source>
        <translation>Zugriff lässt sich unbemerkt weitergeben</translation>
    </message>
    <message>
        <source>You learn of it from a receipt, or by opening data from a Willow app.</source>
        <translation>Sie erfahren davon durch eine Quittung oder wenn Sie Daten aus einer Willow-App öffnen.</translation>
    </message>
    <message>
        <source>A lost key cannot be reset</source>
        <translation>Ein verlorener Schlüssel lässt sich nicht zurücksetzen</translation>
    </message>
    <message>
        <source>Only a backup or a recovery sheet brings it back.</source>
        <translation>Nur eine Sicherung oder ein Notfallblatt bringt ihn zurück.</translation>
    </message>
    <message>
        <source>Stile %1</source>
        <translation>Stile %1</translation>
    </message>
    <message>
        <source>A stile lets chosen people over a fence.

Free software under the MIT licence, built on Willow and Meadowcap, Qt and libsodium.

The German and Spanish translations are model-made.</source>
        <translation>Ein „Stile“ ist ein Zauntritt: Er lässt ausgewählte Menschen über den Zaun.

Freie Software unter der MIT-Lizenz, gebaut auf Willow und Meadowcap, Qt und libsodium.

Die deutsche und die spanische Übersetzung stammen von einem KI-Modell.</translation>
    </message>
    <message>
        <source>Main actions</source>
        <translation>Hauptaktionen</translation>
    </message>
    <message>
        <source>Stile: an example</source>
        <translation>Stile: ein Beispiel</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>New space…</source>
        <translation>Neuer Raum…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Paste and open</source>
        <translation>Einfügen und öffnen</translation>
    </message>
    <message>
        <source>Search this space</source>
        <translation>In diesem Raum suchen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>This is an example. Try anything: nothing here is kept.</source>
        <translation>Das ist ein Beispiel. Probieren Sie alles aus: Nichts hiervon bleibt gespeichert.</translation>
    </message>
    <message>
        <source>Leave the example</source>
        <translation>Beispiel verlassen</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>About Stile</source>
        <translation>Über Stile</translation>
    </message>
    <message>
        <source>Undo forgetting “%1”</source>
        <translation>Vergessen von „%1“ rückgängig machen</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>„%1“ ist wieder da.</translation>
    </message>
    <message>
        <source>“%1” is forgotten. Nobody&apos;s access has changed.</source>
        <translation>„%1“ ist vergessen. Kein Zugriff hat sich geändert.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Decide who may view and edit your Willow data.</source>
        <translation>Entscheiden Sie, wer Ihre Willow-Daten ansehen und bearbeiten darf.</translation>
    </message>
    <message>
        <source>Keep the records in this folder.</source>
        <translation>Die Aufzeichnungen in diesem Ordner speichern.</translation>
    </message>
    <message>
        <source>Something to open for review.</source>
        <translation>Etwas, das zum Prüfen geöffnet wird.</translation>
    </message>
    <message>
        <source>Spaces, People and Me</source>
        <translation>Räume, Kontakte und Ich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Type your name first.</source>
        <translation>Geben Sie zuerst Ihren Namen ein.</translation>
    </message>
    <message>
        <source>Create a space</source>
        <translation>Raum erstellen</translation>
    </message>
    <message>
        <source>Open an invitation</source>
        <translation>Einladung öffnen</translation>
    </message>
    <message>
        <source>I have a backup…</source>
        <translation>Ich habe eine Sicherung…</translation>
    </message>
    <message>
        <source>Welcome to Stile</source>
        <translation>Willkommen bei Stile</translation>
    </message>
    <message>
        <source>What should others call you?</source>
        <translation>Wie sollen andere Sie nennen?</translation>
    </message>
    <message>
        <source>No spaces yet</source>
        <translation>Noch keine Räume</translation>
    </message>
    <message>
        <source>Open an invitation…</source>
        <translation>Einladung öffnen…</translation>
    </message>
    <message>
        <source>Send my card…</source>
        <translation>Meine Karte senden…</translation>
    </message>
    <message>
        <source>The damaged records are kept as “%1” in Stile&apos;s folder.</source>
        <translation>Die beschädigten Aufzeichnungen liegen als „%1“ in Stiles Ordner.</translation>
    </message>
    <message>
        <source>There is a good automatic copy from %1.</source>
        <translation>Es gibt eine intakte automatische Kopie vom %1.</translation>
    </message>
    <message>
        <source>Go back to the copy</source>
        <translation>Zur Kopie zurückkehren</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Stile cannot open its records</source>
        <translation>Stile kann seine Aufzeichnungen nicht öffnen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Einen Moment…</translation>
    </message>
    <message>
        <source>See stile-cli gate connect and gate serve.</source>
        <translation>Siehe stile-cli gate connect und gate serve.</translation>
    </message>
    <message>
        <source>stile-cli link open asks it, and link join accepts.</source>
        <translation>stile-cli link open fragt nach, und link join nimmt an.</translation>
    </message>
    <message>
        <source>Here, that is stile-cli gate connect.</source>
        <translation>Hier ist das stile-cli gate connect.</translation>
    </message>
    <message>
        <source>New links are made at the gate %1. Whoever runs it can use all the access that you give a link.</source>
        <translation>Neue Links entstehen am Gate %1. Wer es betreibt, kann allen Zugriff nutzen, den Sie einem Link geben.</translation>
    </message>
    <message>
        <source>The line is a secret, and others can read a command&apos;s arguments. Put it in a file, or give - and pipe it in.</source>
        <translation>Die Zeile ist geheim, und andere können die Argumente eines Befehls lesen. Legen Sie sie in eine Datei, oder geben Sie - an und leiten Sie sie hinein.</translation>
    </message>
    <message>
        <source>No gate is connected, and the window serves no links. Links at other gates go on as they are.</source>
        <translation>Kein Gate ist verbunden, und das Fenster stellt keine Links bereit. Links an anderen Gates bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Serving links at %1, for whoever can reach that address, until you press Ctrl+C.</source>
        <translation>Links werden unter %1 für alle bereitgestellt, die diese Adresse erreichen, bis Sie Strg+C drücken.</translation>
    </message>
    <message>
        <source>Make new links at the gate whose line is in the file. - is standard input.</source>
        <translation>Neue Links an dem Gate erstellen, dessen Zeile in der Datei steht. - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>Name the gate at which new links are made.</source>
        <translation>Das Gate nennen, an dem neue Links entstehen.</translation>
    </message>
    <message>
        <source>Forget that gate&apos;s line.</source>
        <translation>Die Zeile dieses Gates vergessen.</translation>
    </message>
    <message>
        <source>Serve links from this computer, and make new ones here. They work while this runs.</source>
        <translation>Links von diesem Computer bereitstellen und neue hier erstellen. Sie funktionieren, solange dies läuft.</translation>
    </message>
    <message>
        <source>Give only one of --seats, --public and --to.</source>
        <translation>Geben Sie nur eines von --seats, --public und --to an.</translation>
    </message>
    <message>
        <source>%1 to “%2”, at %3: %4</source>
        <translation>%1 zu „%2“, bei %3: %4</translation>
    </message>
    <message>
        <source>%1 (removed)</source>
        <translation>%1 (entfernt)</translation>
    </message>
    <message>
        <source>%1 to “%2”: %3</source>
        <translation>%1 zu „%2“: %3</translation>
    </message>
    <message>
        <source>An extension has an end. For a link without one, make a new link.</source>
        <translation>Eine Verlängerung hat ein Ende. Für einen Link ohne Ende erstellen Sie einen neuen.</translation>
    </message>
    <message>
        <source>The address stays the same. %1</source>
        <translation>Die Adresse bleibt gleich. %1</translation>
    </message>
    <message>
        <source>Give access as a link that you can close. It needs a gate.</source>
        <translation>Zugriff als Link geben, den Sie schließen können. Das braucht ein Gate.</translation>
    </message>
    <message>
        <source>What to call the link in your tree.</source>
        <translation>Wie der Link in Ihrem Baum heißen soll.</translation>
    </message>
    <message>
        <source>How many people may join. Default: 1.</source>
        <translation>Wie viele Personen beitreten dürfen. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>Anyone who has the link may join.</source>
        <translation>Alle, die den Link haben, dürfen beitreten.</translation>
    </message>
    <message>
        <source>Only these may join; may be repeated.</source>
        <translation>Nur diese dürfen beitreten; mehrfach möglich.</translation>
    </message>
    <message>
        <source>How much they get at a time. Default: 7d.</source>
        <translation>Wie viel sie auf einmal bekommen. Vorgabe: 7d.</translation>
    </message>
    <message>
        <source>Print a link&apos;s address again.</source>
        <translation>Die Adresse eines Links noch einmal ausgeben.</translation>
    </message>
    <message>
        <source>Ask a link&apos;s gate what is offered. It takes no seat.</source>
        <translation>Das Gate eines Links fragen, was angeboten wird. Das belegt keinen Platz.</translation>
    </message>
    <message>
        <source>Accept a link, which takes a seat.</source>
        <translation>Einen Link annehmen, was einen Platz belegt.</translation>
    </message>
    <message>
        <source>Fetch new leases, and learn who joined your links. New keys that you accepted take over their seats.</source>
        <translation>Zugriff verlängern und erfahren, wer Ihren Links beigetreten ist. Neue Schlüssel, die Sie angenommen haben, übernehmen ihre Plätze.</translation>
    </message>
    <message>
        <source>List links and who came through them, as of the last link renew.</source>
        <translation>Links auflisten und wer über sie kam, nach dem Stand des letzten link renew.</translation>
    </message>
    <message>
        <source>Give a link a later end. Its address stays the same.</source>
        <translation>Einem Link ein späteres Ende geben. Seine Adresse bleibt gleich.</translation>
    </message>
    <message>
        <source>Give someone no more leases, and say when their last one ends.</source>
        <translation>Den Zugriff einer Person nicht mehr verlängern und sagen, wann er endet.</translation>
    </message>
    <message>
        <source>Let nobody else join.</source>
        <translation>Niemanden mehr beitreten lassen.</translation>
    </message>
    <message>
        <source>Also remove everyone who has joined.</source>
        <translation>Auch alle entfernen, die beigetreten sind.</translation>
    </message>
    <message>
        <source>This is not enough: a link renews their access until you remove them from it.</source>
        <translation>Das genügt nicht: Ein Link verlängert den Zugriff der Person, bis Sie sie daraus entfernen.</translation>
    </message>
    <message>
        <source>%1 goes on letting people in, and you could no longer close it. Close it first.</source>
        <translation>%1 lässt weiter Personen herein, und Sie könnten ihn nicht mehr schließen. Schließen Sie ihn zuerst.</translation>
    </message>
    <message>
        <source>Your access through %1 is no longer renewed.</source>
        <translation>Ihr Zugriff über %1 wird nicht mehr verlängert.</translation>
    </message>
    <message>
        <source>Links name the address that serves them, so give one address of this computer and a port, with a colon between them.</source>
        <translation>Links nennen die Adresse, die sie bereitstellt. Geben Sie daher eine Adresse dieses Computers und einen Port an, mit einem Doppelpunkt dazwischen.</translation>
    </message>
    <message>
        <source>Closed by the owner</source>
        <translation>Vom Eigentümer geschlossen</translation>
    </message>
    <message>
        <source>No seats left</source>
        <translation>Keine Plätze mehr frei</translation>
    </message>
    <message>
        <source>This link has ended</source>
        <translation>Dieser Link ist abgelaufen</translation>
    </message>
    <message>
        <source>Your own link</source>
        <translation>Ihr eigener Link</translation>
    </message>
    <message>
        <source>A genuine invitation link</source>
        <translation>Ein echter Einladungslink</translation>
    </message>
    <message>
        <source>You get %1 at a time from the gate %2, and Stile renews that by itself until the sender ends it. Accepting tells the gate and the sender your name and your key.</source>
        <translation>Sie bekommen vom Gate %2 jeweils %1, und Stile verlängert das von selbst, bis der Absender es beendet. Wenn Sie annehmen, erfahren Gate und Absender Ihren Namen und Ihren Schlüssel.</translation>
    </message>
    <message>
        <source>It works only for the people whom the sender chose.</source>
        <translation>Er funktioniert nur für die Personen, die der Absender gewählt hat.</translation>
    </message>
    <message>
        <source>An invitation link</source>
        <translation>Ein Einladungslink</translation>
    </message>
    <message>
        <source>It leads to the gate %1, which knows what is offered and by whom. Stile has not contacted it.</source>
        <translation>Er führt zum Gate %1, das weiß, was von wem angeboten wird. Stile hat es nicht kontaktiert.</translation>
    </message>
    <message>
        <source>If Stile asks, the gate sees your computer&apos;s internet address, but not your name. Asking accepts nothing and uses nothing up.</source>
        <translation>Wenn Stile nachfragt, sieht das Gate die Internetadresse Ihres Computers, aber nicht Ihren Namen. Das Nachfragen nimmt nichts an und verbraucht nichts.</translation>
    </message>
    <message>
        <source>It renews by itself while Stile is open.</source>
        <translation>Er verlängert sich von selbst, solange Stile geöffnet ist.</translation>
    </message>
    <message>
        <source>Nobody new can join. Whoever has joined stays in until you remove them.</source>
        <translation>Niemand kann mehr beitreten. Wer beigetreten ist, bleibt, bis Sie die Person entfernen.</translation>
    </message>
    <message>
        <source>Nobody is known to have joined. Nobody can from now on.</source>
        <translation>Soweit bekannt, ist niemand beigetreten. Ab jetzt kann das niemand mehr.</translation>
    </message>
    <message>
        <source>Takes effect by %1, when the last access that the gate gave them runs out.</source>
        <translation>Wirkt spätestens am %1, wenn der letzte Zugriff abläuft, den das Gate gegeben hat.</translation>
    </message>
    <message>
        <source>The link itself still works, and may let them in again under a new key. To prevent that, close it.</source>
        <translation>Der Link selbst funktioniert noch und kann die Person mit einem neuen Schlüssel wieder hereinlassen. Um das zu verhindern, schließen Sie ihn.</translation>
    </message>
    <message>
        <source>Waiting for the gate %1…</source>
        <translation>Warten auf das Gate %1…</translation>
    </message>
    <message>
        <source>It works only for the people you chose. Send it by mail or chat.</source>
        <translation>Er funktioniert nur für die Personen, die Sie gewählt haben. Senden Sie ihn per Mail oder Chat.</translation>
    </message>
    <message>
        <source>Anyone who has this link can join, until you close it.</source>
        <translation>Alle, die diesen Link haben, können beitreten, bis Sie ihn schließen.</translation>
    </message>
    <message>
        <source>The first person to accept this link gets the access. Send it privately.</source>
        <translation>Die erste Person, die diesen Link annimmt, bekommt den Zugriff. Senden Sie ihn vertraulich.</translation>
    </message>
    <message>
        <source>The first %L1 people to accept this link get the access. Send it privately.</source>
        <translation>Die ersten %L1 Personen, die diesen Link annehmen, bekommen den Zugriff. Senden Sie ihn vertraulich.</translation>
    </message>
    <message>
        <source>It works on this computer only.</source>
        <translation>Er funktioniert nur auf diesem Computer.</translation>
    </message>
    <message>
        <source>It works while Stile is open on this computer, for people who can reach it.</source>
        <translation>Er funktioniert, solange Stile auf diesem Computer geöffnet ist, für alle, die ihn erreichen.</translation>
    </message>
    <message>
        <source>Tell them to paste it into Stile: a browser would warn about this gate.</source>
        <translation>Bitten Sie darum, ihn in Stile einzufügen: Ein Browser würde vor diesem Gate warnen.</translation>
    </message>
    <message>
        <source>Renewed. %1</source>
        <translation>Verlängert. %1</translation>
    </message>
    <message>
        <source>The gate still knows you by your old key: send the owner your notice of the new one.</source>
        <translation>Das Gate kennt Sie noch unter Ihrem alten Schlüssel: Senden Sie dem Eigentümer Ihre Mitteilung über den neuen.</translation>
    </message>
    <message>
        <source>The list of who joined is up to date.</source>
        <translation>Die Liste der Beigetretenen ist aktuell.</translation>
    </message>
    <message numerus="yes">
        <source>%n new key(s) took over from the old.</source>
        <translation>
            <numerusform>%n neuer Schlüssel hat den alten abgelöst.</numerusform>
            <numerusform>%n neue Schlüssel haben die alten abgelöst.</numerusform>
        </translation>
    </message>
    <message>
        <source>came through a link, which stays with the old space</source>
        <translation>kam über einen Link, der beim alten Raum bleibt</translation>
    </message>
    <message>
        <source>%1 joined “%2” by a link.</source>
        <translation>%1 ist „%2“ über einen Link beigetreten.</translation>
    </message>
    <message>
        <source>Removed %1 from a link to “%2”.</source>
        <translation>Aus einem Link zu „%2“ entfernt: %1.</translation>
    </message>
    <message>
        <source>Closed %1 to “%2”.</source>
        <translation>%1 zu „%2“ geschlossen.</translation>
    </message>
    <message>
        <source>Nobody gets access through it any more.</source>
        <translation>Niemand bekommt darüber noch Zugriff.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody new can join. %n (person is|people are) still in.</source>
        <translation>
            <numerusform>Niemand kann mehr beitreten. %n Person ist noch dabei.</numerusform>
            <numerusform>Niemand kann mehr beitreten. %n Personen sind noch dabei.</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Open to anyone, %L1 joined</source>
        <translation>Offen für alle, %L1 beigetreten</translation>
    </message>
    <message numerus="yes">
        <source>Open, %L1 of %Ln seat(s) taken</source>
        <translation>
            <numerusform>Offen, %L1 von %Ln Platz belegt</numerusform>
            <numerusform>Offen, %L1 von %Ln Plätzen belegt</numerusform>
        </translation>
    </message>
    <message>
        <source>Last checked %1.</source>
        <translation>Zuletzt geprüft: %1.</translation>
    </message>
    <message>
        <source>Renews through the link</source>
        <translation>Verlängert sich über den Link</translation>
    </message>
    <message>
        <source>They get %1 at a time, until you remove them or the link ends. The date shown is the latest that they could have when Stile last checked, %2.</source>
        <translation>Die Person bekommt jeweils %1, bis Sie sie entfernen oder der Link endet. Das Datum ist das späteste, das sie bei der letzten Prüfung haben konnte (%2).</translation>
    </message>
    <message>
        <source>Not on the gate&apos;s list</source>
        <translation>Nicht auf der Liste des Gates</translation>
    </message>
    <message>
        <source>The gate gave this, but did not list them when Stile last checked, %1. If checking again does not change that, distrust the gate.</source>
        <translation>Das Gate hat dies gegeben, die Person aber bei der letzten Prüfung (%1) nicht genannt. Ändert eine neue Prüfung nichts, misstrauen Sie dem Gate.</translation>
    </message>
    <message>
        <source>Old key</source>
        <translation>Alter Schlüssel</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>The gate gives them nothing more. The date shown is the latest that they can have.</source>
        <translation>Das Gate gibt der Person nichts mehr. Das Datum ist das späteste, das sie haben kann.</translation>
    </message>
    <message>
        <source>You keep what you have, and get nothing later.</source>
        <translation>Sie behalten, was Sie haben, und bekommen nichts Späteres.</translation>
    </message>
    <message>
        <source>You joined this link</source>
        <translation>Sie sind diesem Link beigetreten</translation>
    </message>
    <message>
        <source>Renews by itself</source>
        <translation>Verlängert sich von selbst</translation>
    </message>
    <message>
        <source>The gate %1 gives you %2 at a time, and Stile fetches more while it runs. Last renewed %3.</source>
        <translation>Das Gate %1 gibt Ihnen jeweils %2, und Stile holt mehr, solange es läuft. Zuletzt verlängert: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n Tag</numerusform>
            <numerusform>%n Tage</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n Stunde</numerusform>
            <numerusform>%n Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n Minute</numerusform>
            <numerusform>%n Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>Whoever runs the gate %1 can use all of the link&apos;s access until its end date, in every section, even after you close it.</source>
        <translation>Wer das Gate %1 betreibt, kann allen Zugriff des Links bis zu dessen Enddatum nutzen, in jedem Bereich, auch nachdem Sie ihn schließen.</translation>
    </message>
    <message>
        <source>Whoever runs the gate %1 can use all of the link&apos;s access until its end date, even after you close it.</source>
        <translation>Wer das Gate %1 betreibt, kann allen Zugriff des Links bis zu dessen Enddatum nutzen, auch nachdem Sie ihn schließen.</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Link %1</translation>
    </message>
    <message>
        <source>Link “%1”</source>
        <translation>Link „%1“</translation>
    </message>
    <message>
        <source>whoever joins by the link</source>
        <translation>jede Person, die über den Link beitritt,</translation>
    </message>
    <message>
        <source>whoever joins by the link “%1”</source>
        <translation>jede Person, die über den Link „%1“ beitritt,</translation>
    </message>
    <message>
        <source>This line connects Stile to a gate, and is a secret: do not pass it on. To use it, choose “Gate for links…” in the File menu.</source>
        <translation>Diese Zeile verbindet Stile mit einem Gate und ist geheim: Geben Sie sie nicht weiter. Um sie zu nutzen, wählen Sie „Gate für Links…“ im Menü Datei.</translation>
    </message>
    <message>
        <source>This is not the line that a gate prints, which begins with “stile-gate+”. Ask whoever runs the gate for it.</source>
        <translation>Das ist nicht die Zeile, die ein Gate ausgibt; sie beginnt mit „stile-gate+“. Fragen Sie die Person, die das Gate betreibt.</translation>
    </message>
    <message>
        <source>The gate&apos;s line is incomplete or was changed. Copy all of it again.</source>
        <translation>Die Zeile des Gates ist unvollständig oder wurde verändert. Kopieren Sie sie noch einmal ganz.</translation>
    </message>
    <message>
        <source>You made no link called “%1” in this space.</source>
        <translation>Sie haben in diesem Raum keinen Link namens „%1“ erstellt.</translation>
    </message>
    <message>
        <source>A link has 1 to 100,000 seats or up to 1,000 chosen people, gives a minute to a year at a time, and is made of at most 32 parts of your access.</source>
        <translation>Ein Link hat 1 bis 100.000 Plätze oder bis zu 1.000 gewählte Personen, gibt jeweils eine Minute bis ein Jahr und besteht aus höchstens 32 Teilen Ihres Zugriffs.</translation>
    </message>
    <message>
        <source>The gate %1 does not accept this line any more. Ask whoever runs it for a new one, and connect again.</source>
        <translation>Das Gate %1 nimmt diese Zeile nicht mehr an. Bitten Sie die Person, die es betreibt, um eine neue, und verbinden Sie es erneut.</translation>
    </message>
    <message>
        <source>This computer cannot serve links: %1. Its address may have changed, or another program may have the port.</source>
        <translation>Dieser Computer kann keine Links bereitstellen: %1. Vielleicht hat sich seine Adresse geändert, oder ein anderes Programm belegt den Port.</translation>
    </message>
    <message>
        <source>Stile cannot reach the gate %1. Check your connection and try again; if it is someone&apos;s own computer, that must be switched on.</source>
        <translation>Stile erreicht das Gate %1 nicht. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut; ist es jemandes eigener Computer, muss dieser eingeschaltet sein.</translation>
    </message>
    <message>
        <source>The gate %1 is too busy to answer, or out of order. Try again in a while.</source>
        <translation>Das Gate %1 ist überlastet oder gestört. Versuchen Sie es später noch einmal.</translation>
    </message>
    <message>
        <source>What answers at %1 cannot prove that it is the gate, so Stile told it nothing. Try another network, or ask the sender.</source>
        <translation>Was unter %1 antwortet, kann nicht beweisen, dass es das Gate ist, daher hat Stile ihm nichts gesagt. Versuchen Sie ein anderes Netz, oder fragen Sie den Absender.</translation>
    </message>
    <message>
        <source>The gate %1 uses no encryption, so anyone on the way could take the link. Stile did not contact it. Tell whoever runs it.</source>
        <translation>Das Gate %1 verschlüsselt nicht, sodass unterwegs jeder den Link abgreifen könnte. Stile hat es nicht kontaktiert. Sagen Sie es der Person, die es betreibt.</translation>
    </message>
    <message>
        <source>Something answers at %1, but it is not a gate. If this network asks you to sign in, do that and try again.</source>
        <translation>Unter %1 antwortet etwas, aber kein Gate. Wenn dieses Netz eine Anmeldung verlangt, melden Sie sich an und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The gate %1 refused, saying: “%2”.</source>
        <translation>Das Gate %1 hat abgelehnt und sagt: „%2“.</translation>
    </message>
    <message>
        <source>The gate %1 no longer knows this link, and serves nobody through it. Make a new one, or ask whoever runs the gate.</source>
        <translation>Das Gate %1 kennt diesen Link nicht mehr und bedient niemanden darüber. Erstellen Sie einen neuen, oder fragen Sie die Person, die das Gate betreibt.</translation>
    </message>
    <message>
        <source>Check your clock: this computer&apos;s time is more than five minutes from the gate&apos;s. Set it right and try again.</source>
        <translation>Prüfen Sie Ihre Uhr: Die Zeit dieses Computers weicht mehr als fünf Minuten von der des Gates ab. Stellen Sie sie richtig und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The gate %1 answered with access that is not genuine. None of it was stored. Tell whoever sent you the link.</source>
        <translation>Das Gate %1 hat mit Zugriff geantwortet, der nicht echt ist. Nichts davon wurde gespeichert. Sagen Sie es der Person, die Ihnen den Link geschickt hat.</translation>
    </message>
    <message>
        <source>The link was closed by the owner, or the gate does not know it. Ask the sender for a new one.</source>
        <translation>Der Link wurde vom Eigentümer geschlossen, oder das Gate kennt ihn nicht. Bitten Sie den Absender um einen neuen.</translation>
    </message>
    <message>
        <source>There are no seats left: as many people as the link allows have joined. Ask the sender for a new one.</source>
        <translation>Es sind keine Plätze mehr frei: So viele Personen, wie der Link erlaubt, sind beigetreten. Bitten Sie den Absender um einen neuen.</translation>
    </message>
    <message>
        <source>This link works only for the people whom the sender chose. Send them your contact card, and ask for a new one.</source>
        <translation>Dieser Link funktioniert nur für die Personen, die der Absender gewählt hat. Senden Sie ihm Ihre Kontaktkarte und bitten Sie um einen neuen.</translation>
    </message>
    <message>
        <source>The owner has removed you from this link. Ask them if you need access again.</source>
        <translation>Der Eigentümer hat Sie aus diesem Link entfernt. Fragen Sie nach, wenn Sie wieder Zugriff brauchen.</translation>
    </message>
    <message>
        <source>The gate now serves your link to a key that is not on this computer. If that is not yours, tell the owner.</source>
        <translation>Das Gate bedient über Ihren Link jetzt einen Schlüssel, der nicht auf diesem Computer ist. Wenn es nicht Ihrer ist, sagen Sie es dem Eigentümer.</translation>
    </message>
    <message>
        <source>The link has reached its end date. Ask the sender to renew it; its address then works again.</source>
        <translation>Der Link hat sein Enddatum erreicht. Bitten Sie den Absender, ihn zu verlängern; dann funktioniert seine Adresse wieder.</translation>
    </message>
    <message>
        <source>The link&apos;s dates are still too far ahead. Open it again nearer the time.</source>
        <translation>Der Zeitraum des Links liegt noch zu weit in der Zukunft. Öffnen Sie ihn kurz vorher noch einmal.</translation>
    </message>
    <message>
        <source>You made this link, and it works. Send it to the people whom it is for.</source>
        <translation>Sie haben diesen Link erstellt, und er funktioniert. Senden Sie ihn den Personen, für die er gedacht ist.</translation>
    </message>
    <message>
        <source>This link was not made on this computer, or its keys are no longer here.</source>
        <translation>Dieser Link wurde nicht auf diesem Computer erstellt, oder seine Schlüssel sind nicht mehr hier.</translation>
    </message>
    <message>
        <source>You have closed this link, and it cannot be opened again. Make a new one.</source>
        <translation>Sie haben diesen Link geschlossen, und er lässt sich nicht wieder öffnen. Erstellen Sie einen neuen.</translation>
    </message>
    <message>
        <source>The link does not serve this person: they never joined by it, or were removed before.</source>
        <translation>Der Link bedient diese Person nicht: Sie ist nie darüber beigetreten oder wurde schon entfernt.</translation>
    </message>
    <message>
        <source>This is a link: its gate has to be asked before there is anything to accept.</source>
        <translation>Das ist ein Link: Sein Gate muss erst gefragt werden, bevor es etwas anzunehmen gibt.</translation>
    </message>
    <message>
        <source>Make the link</source>
        <translation>Link erstellen</translation>
    </message>
    <message>
        <source>Renew %1</source>
        <translation>%1 verlängern</translation>
    </message>
    <message>
        <source>The link&apos;s address stays the same. Whoever has joined gets the later dates too, and has nothing to accept.</source>
        <translation>Die Adresse des Links bleibt gleich. Wer beigetreten ist, bekommt das spätere Datum auch und muss nichts annehmen.</translation>
    </message>
    <message>
        <source>The link is renewed until %1.</source>
        <translation>Der Link ist bis %1 verlängert.</translation>
    </message>
    <message>
        <source>Only this computer (%1)</source>
        <translation>Nur dieser Computer (%1)</translation>
    </message>
    <message>
        <source>People on my own network (%1)</source>
        <translation>Personen in meinem Netz (%1)</translation>
    </message>
    <message>
        <source>Anyone on the internet (%1)</source>
        <translation>Alle im Internet (%1)</translation>
    </message>
    <message>
        <source>Gate for links</source>
        <translation>Gate für Links</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>A gate is a small service that hands out a link&apos;s access a few days at a time, so that you can end it. Whoever runs the gate can use all that you give a link.</source>
        <translation>Ein Gate ist ein kleiner Dienst, der den Zugriff eines Links für jeweils einige Tage ausgibt, sodass Sie ihn beenden können. Wer das Gate betreibt, kann alles nutzen, was Sie einem Link geben.</translation>
    </message>
    <message>
        <source>Paste the line that the gate prints</source>
        <translation>Zeile einfügen, die das Gate ausgibt</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect a gate</source>
        <translation>Ein Gate verbinden</translation>
    </message>
    <message>
        <source>Best if you, or someone you trust, runs one on a server that is always on.</source>
        <translation>Am besten, wenn Sie oder jemand, dem Sie vertrauen, eines auf einem Server betreiben, der immer läuft.</translation>
    </message>
    <message>
        <source>Who can reach it</source>
        <translation>Wer ihn erreicht</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Serve links from this computer</source>
        <translation>Links von diesem Computer bereitstellen</translation>
    </message>
    <message>
        <source>This computer must stay on, with Stile open and at the same address, whenever someone joins or renews. Otherwise their access runs out.</source>
        <translation>Dieser Computer muss eingeschaltet sein, mit geöffnetem Stile und unter derselben Adresse, wann immer jemand beitritt oder verlängert. Sonst läuft deren Zugriff ab.</translation>
    </message>
    <message>
        <source>This computer serves links</source>
        <translation>Dieser Computer stellt Links bereit</translation>
    </message>
    <message>
        <source>Who can reach it: %1. It must stay on, with Stile open. While it is off, nobody can join or renew.</source>
        <translation>Wer ihn erreicht: %1. Er muss eingeschaltet bleiben, mit geöffnetem Stile. Solange er aus ist, kann niemand beitreten oder verlängern.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>No gate is connected yet.</source>
        <translation>Noch ist kein Gate verbunden.</translation>
    </message>
    <message>
        <source>New links are served from this computer.</source>
        <translation>Neue Links stellt dieser Computer bereit.</translation>
    </message>
    <message>
        <source>New links are served by %1.</source>
        <translation>Neue Links stellt %1 bereit.</translation>
    </message>
    <message>
        <source>Also remove everyone who has joined</source>
        <translation>Auch alle entfernen, die beigetreten sind</translation>
    </message>
    <message>
        <source>The link is closed.</source>
        <translation>Der Link ist geschlossen.</translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation>Link schließen</translation>
    </message>
    <message>
        <source>Remove everyone who has joined</source>
        <translation>Alle Beigetretenen entfernen</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>Entfernt: %1.</translation>
    </message>
    <message>
        <source>Remove them from %1</source>
        <translation>Aus %1 entfernen</translation>
    </message>
    <message>
        <source>Remove this person</source>
        <translation>Diese Person entfernen</translation>
    </message>
    <message>
        <source>Check who joined</source>
        <translation>Beitritte prüfen</translation>
    </message>
    <message>
        <source>Renew now</source>
        <translation>Jetzt verlängern</translation>
    </message>
    <message>
        <source>Show the link…</source>
        <translation>Link zeigen…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Set up a gate…</source>
        <translation>Gate einrichten…</translation>
    </message>
    <message>
        <source>Who may join</source>
        <translation>Wer beitreten darf</translation>
    </message>
    <message>
        <source>Whoever gets it, up to</source>
        <translation>Wer ihn bekommt, bis zu</translation>
    </message>
    <message>
        <source>Only people whose card I have</source>
        <translation>Nur Personen, deren Karte ich habe</translation>
    </message>
    <message>
        <source>Anyone: I will publish it</source>
        <translation>Alle: Ich veröffentliche ihn</translation>
    </message>
    <message>
        <source>How many people</source>
        <translation>Wie viele Personen</translation>
    </message>
    <message numerus="yes">
        <source>(person|people)</source>
        <translation>
            <numerusform>Person</numerusform>
            <numerusform>Personen</numerusform>
        </translation>
    </message>
    <message>
        <source>Within a day; they must open Stile daily</source>
        <translation>Binnen eines Tages; sie müssen Stile täglich öffnen</translation>
    </message>
    <message>
        <source>Within a week; they must open Stile weekly</source>
        <translation>Binnen einer Woche; sie müssen Stile wöchentlich öffnen</translation>
    </message>
    <message>
        <source>Within a month; they must open Stile monthly</source>
        <translation>Binnen eines Monats; sie müssen Stile monatlich öffnen</translation>
    </message>
    <message>
        <source>Optional. Only you see this name</source>
        <translation>Optional. Nur Sie sehen diesen Namen</translation>
    </message>
    <message>
        <source>Ending takes effect</source>
        <translation>Beenden wirkt</translation>
    </message>
    <message>
        <source>They get %1 at a time. You can close the link or remove someone, which takes effect when that time is up.</source>
        <translation>Wer beitritt, bekommt jeweils %1. Sie können den Link schließen oder jemanden entfernen; das wirkt, wenn diese Zeit um ist.</translation>
    </message>
    <message>
        <source>The link</source>
        <translation>Der Link</translation>
    </message>
    <message>
        <source>Copy the link</source>
        <translation>Link kopieren</translation>
    </message>
    <message>
        <source>The link is in the space&apos;s tree from now on. There you can show it again, see who joined, and close it.</source>
        <translation>Der Link steht von nun an im Baum des Raums. Dort können Sie ihn wieder zeigen, sehen, wer beigetreten ist, und ihn schließen.</translation>
    </message>
    <message>
        <source>Gate for links…</source>
        <translation>Gate für Links…</translation>
    </message>
    <message>
        <source>A link to “%1” still serves someone&apos;s old key. %2</source>
        <translation>Ein Link zu „%1“ bedient noch jemandes alten Schlüssel. %2</translation>
    </message>
    <message>
        <source>Your access to “%1” was not renewed. %2</source>
        <translation>Ihr Zugriff auf „%1“ wurde nicht verlängert. %2</translation>
    </message>
    <message>
        <source>Open an invitation, a link, a contact card, a request, a receipt or data from a Willow app. Stile says what it is, and stores nothing until you accept.</source>
        <translation>Öffnen Sie eine Einladung, einen Link, eine Kontaktkarte, Anfrage, Quittung oder Daten aus einer Willow-App. Stile sagt, was es ist, und speichert nichts, bis Sie annehmen.</translation>
    </message>
    <message>
        <source>Ask the gate what is offered</source>
        <translation>Das Gate nach dem Angebot fragen</translation>
    </message>
    <message>
        <source>Your link was closed by the owner. You keep what you have until its end date.</source>
        <translation>Ihr Link wurde vom Eigentümer geschlossen. Sie behalten, was Sie haben, bis zu dessen Enddatum.</translation>
    </message>
    <message>
        <source>They can also still write by dating an item back, and so erase older items. To protect those, save them again in your app after that day.</source>
        <translation>Die Person kann auch weiter schreiben, indem sie einen Eintrag zurückdatiert, und so ältere Einträge löschen. Um diese zu schützen, speichern Sie sie nach diesem Tag in Ihrer App neu.</translation>
    </message>
    <message>
        <source>Takes effect once the others use the new space. This also shuts out whoever runs the gate. The link keeps its access to the old space.</source>
        <translation>Wirkt, sobald die anderen den neuen Raum nutzen. Das schließt auch aus, wer das Gate betreibt. Der Link behält seinen Zugriff auf den alten Raum.</translation>
    </message>
    <message>
        <source>A receipt says who holds some access, and who gave it. It gives nobody any access.</source>
        <translation>Eine Quittung sagt, wer einen Zugriff hat und wer ihn gegeben hat. Sie gibt niemandem Zugriff.</translation>
    </message>
    <message>
        <source>Anyone who holds this ticket can use it, any number of times. Accepting makes the access yours too; you can then delete the message that it came in.</source>
        <translation>Jeder, der dieses Ticket hat, kann es beliebig oft nutzen. Wenn Sie es annehmen, gehört der Zugriff auch Ihnen; die Nachricht, in der es kam, können Sie dann löschen.</translation>
    </message>
    <message>
        <source>%1; edits own section only</source>
        <translation>%1; bearbeitet nur Eigenes</translation>
    </message>
    <message>
        <source>the same access</source>
        <translation>derselbe Zugriff</translation>
    </message>
    <message>
        <source>What the gate has handed out cannot be taken back, but you can stop it from handing out more.</source>
        <translation>Was das Gate ausgegeben hat, lässt sich nicht zurücknehmen, aber Sie können verhindern, dass es mehr ausgibt.</translation>
    </message>
    <message>
        <source>After that day they cannot touch newer items. They can still erase older ones.</source>
        <translation>Nach diesem Tag sind neuere Einträge vor der Person sicher. Ältere kann sie weiterhin löschen.</translation>
    </message>
    <message>
        <source>People who have Stile and sent me their contact card</source>
        <translation>Personen, die Stile haben und mir ihre Kontaktkarte geschickt haben</translation>
    </message>
    <message>
        <source>Someone without Stile or without a card: make a ticket</source>
        <translation>Jemand ohne Stile oder ohne Karte: ein Ticket erstellen</translation>
    </message>
    <message>
        <source>The backup is saved as %1, and was restored once as a test. Put a copy on a memory stick or another computer.</source>
        <translation>Die Sicherung ist als %1 gespeichert und wurde einmal zur Probe wiederhergestellt. Legen Sie eine Kopie auf einen USB-Stick oder einen anderen Computer.</translation>
    </message>
    <message>
        <source>From a backup file and its twelve words</source>
        <translation>Aus einer Sicherungsdatei mit ihren zwölf Wörtern</translation>
    </message>
    <message>
        <source>Brings back your keys, spaces and people.</source>
        <translation>Bringt Ihre Schlüssel, Räume und Kontakte zurück.</translation>
    </message>
    <message>
        <source>These are the words of a backup. Choose its file first; then Stile asks for them.</source>
        <translation>Das sind die Wörter einer Sicherung. Wählen Sie zuerst deren Datei; dann fragt Stile danach.</translation>
    </message>
    <message>
        <source>A receipt lets the sender see that you have it.</source>
        <translation>Mit einer Quittung sieht der Absender, dass Sie ihn haben.</translation>
    </message>
    <message>
        <source>Its false claim: “%1”</source>
        <translation>Die falsche Behauptung: „%1“</translation>
    </message>
    <message>
        <source>Nothing was stored. It gives no access, and may be a scam. If you expected it, phone the person to ask.</source>
        <translation>Nichts wurde gespeichert. Es gibt keinen Zugriff und kann ein Betrug sein. Wenn Sie es erwartet haben, rufen Sie die Person an.</translation>
    </message>
    <message>
        <source>Anyone can use any name. To be sure who sent this, phone them and ask for their check code.</source>
        <translation>Jeder kann jeden Namen benutzen. Um sicher zu sein, wer das geschickt hat, rufen Sie an und fragen Sie nach dem Prüfcode.</translation>
    </message>
    <message>
        <source>Code %1 of %2. Scan all, or send the one file.</source>
        <translation>Code %1 von %2. Alle scannen oder die Datei senden.</translation>
    </message>
    <message>
        <source>Anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send or save it now. They will need Stile to open it; the sheet to print explains that.</source>
        <translation>Jeder, der dieses Ticket in die Hand bekommt, kann es nutzen. Senden Sie es vertraulich. Stile behält keine Kopie, also senden oder speichern Sie es jetzt. Zum Öffnen braucht man Stile; das Blatt zum Drucken erklärt das.</translation>
    </message>
    <message>
        <source>To prove that it is from you, read them your check code:</source>
        <translation>Zum Beweis, dass es von Ihnen kommt, lesen Sie Ihren Prüfcode vor:</translation>
    </message>
    <message>
        <source>Saved as %1. Now send it to them, by mail for example.</source>
        <translation>Gespeichert als %1. Senden Sie es jetzt, zum Beispiel per E-Mail.</translation>
    </message>
    <message>
        <source>How serious</source>
        <translation>Wie ernst</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more (has|have) access to part of it.</source>
        <translation>
            <numerusform>%Ln weitere Person hat Zugriff auf einen Teil.</numerusform>
            <numerusform>%Ln weitere haben Zugriff auf einen Teil.</numerusform>
        </translation>
    </message>
    <message>
        <source>Did you mean “%1”? With other capitals it is another folder.</source>
        <translation>Meinten Sie „%1“? Mit anderer Groß- und Kleinschreibung ist es ein anderer Ordner.</translation>
    </message>
    <message>
        <source>%1 (not to be renewed)</source>
        <translation>%1 (läuft aus)</translation>
    </message>
    <message>
        <source>Make a backup, in case this computer is lost.</source>
        <translation>Sichern Sie, falls dieser Computer verloren geht.</translation>
    </message>
    <message>
        <source>Renewal due</source>
        <translation>Läuft bald ab</translation>
    </message>
    <message>
        <source>An app&apos;s permission always has an end.</source>
        <translation>Die Erlaubnis einer App hat immer ein Ende.</translation>
    </message>
    <message>
        <source>--format is raw or hex, and raw bytes need --out beside --json.</source>
        <translation>--format ist raw oder hex, und rohe Bytes brauchen neben --json auch --out.</translation>
    </message>
    <message>
        <source>Give the app&apos;s public key as --key, and at least one --read or --write.</source>
        <translation>Geben Sie den öffentlichen Schlüssel der App mit --key an, und mindestens ein --read oder --write.</translation>
    </message>
    <message>
        <source>The app names no space. Choose one with --space.</source>
        <translation>Die App nennt keinen Raum. Wählen Sie einen mit --space.</translation>
    </message>
    <message>
        <source>Give --out for the secret file, and at least one --read or --write. --section is mine, all or a key.</source>
        <translation>Geben Sie --out für die geheime Datei an, und mindestens ein --read oder --write. --section ist mine, all oder ein Schlüssel.</translation>
    </message>
    <message>
        <source>%1, in %2: %3. %4</source>
        <translation>%1, in %2: %3. %4</translation>
    </message>
    <message>
        <source>This is a Ceramic permission. Use stile-cli cacao renew or cacao export.</source>
        <translation>Das ist eine Ceramic-Erlaubnis. Nutzen Sie stile-cli cacao renew oder cacao export.</translation>
    </message>
    <message>
        <source>A folder to view; may be repeated.</source>
        <translation>Ein Ordner zum Ansehen; wiederholbar.</translation>
    </message>
    <message>
        <source>A folder to edit; may be repeated.</source>
        <translation>Ein Ordner zum Bearbeiten; wiederholbar.</translation>
    </message>
    <message>
        <source>Whose section, or a key.</source>
        <translation>Wessen Bereich, oder ein Schlüssel.</translation>
    </message>
    <message>
        <source>A date (included), a time (excluded) or a span like 30d.</source>
        <translation>Ein Datum (einschließlich), eine Zeit (ausschließlich) oder eine Dauer wie 30d.</translation>
    </message>
    <message>
        <source>A space&apos;s name or id.</source>
        <translation>Name oder Kennung eines Raums.</translation>
    </message>
    <message>
        <source>The file that the app reads. Renewals are written there too.</source>
        <translation>Die Datei, die die App liest. Auch Verlängerungen landen dort.</translation>
    </message>
    <message>
        <source>Default: raw in a file, hex on standard output.</source>
        <translation>Standard: raw in einer Datei, hex auf der Standardausgabe.</translation>
    </message>
    <message>
        <source>Write the request with which an app asks for access.</source>
        <translation>Die Anfrage schreiben, mit der eine App um Zugriff bittet.</translation>
    </message>
    <message>
        <source>The app&apos;s public key.</source>
        <translation>Der öffentliche Schlüssel der App.</translation>
    </message>
    <message>
        <source>What it needs the access for.</source>
        <translation>Wofür sie den Zugriff braucht.</translation>
    </message>
    <message>
        <source>Write a stile: link instead of JSON.</source>
        <translation>Einen stile:-Link statt JSON schreiben.</translation>
    </message>
    <message>
        <source>Write to a file.</source>
        <translation>In eine Datei schreiben.</translation>
    </message>
    <message>
        <source>Give an app what it asked for, or less.</source>
        <translation>Einer App geben, worum sie gebeten hat, oder weniger.</translation>
    </message>
    <message>
        <source>What to call it here.</source>
        <translation>Wie sie hier heißen soll.</translation>
    </message>
    <message>
        <source>Make a key with narrowed access for an app that cannot ask. The file is a secret.</source>
        <translation>Einen Schlüssel mit begrenztem Zugriff für eine App erstellen, die nicht fragen kann. Die Datei ist geheim.</translation>
    </message>
    <message>
        <source>List the permissions of apps.</source>
        <translation>Die Erlaubnisse der Apps auflisten.</translation>
    </message>
    <message>
        <source>Allow a Willow app the same for longer. Default: three months more.</source>
        <translation>Einer Willow-App dasselbe für länger erlauben. Standard: drei Monate mehr.</translation>
    </message>
    <message>
        <source>Write a Willow app&apos;s capabilities again.</source>
        <translation>Die Capabilities einer Willow-App erneut schreiben.</translation>
    </message>
    <message>
        <source>Pass your renewed access on to apps that still wait for it.</source>
        <translation>Ihren verlängerten Zugriff an Apps weitergeben, die noch darauf warten.</translation>
    </message>
    <message>
        <source>Stop renewing an app. What it was given lasts until it expires.</source>
        <translation>Eine App nicht mehr verlängern. Was sie erhalten hat, gilt bis zum Ablauf.</translation>
    </message>
    <message>
        <source>--format is block, hex, json, car or text.</source>
        <translation>--format ist block, hex, json, car oder text.</translation>
    </message>
    <message>
        <source>Name the account with --account.</source>
        <translation>Nennen Sie das Konto mit --account.</translation>
    </message>
    <message>
        <source>Give either the app&apos;s sign-in message, or --domain and the app&apos;s key.</source>
        <translation>Geben Sie entweder die Anmeldenachricht der App an, oder --domain und den Schlüssel der App.</translation>
    </message>
    <message>
        <source>--new-key writes a secret session, so it needs --out, and takes no --to or --format.</source>
        <translation>--new-key schreibt eine geheime Sitzung, braucht also --out und verträgt weder --to noch --format.</translation>
    </message>
    <message>
        <source>This is a Willow app. Use stile-cli app renew or app export.</source>
        <translation>Das ist eine Willow-App. Nutzen Sie stile-cli app renew oder app export.</translation>
    </message>
    <message>
        <source>A kept account&apos;s name, an address or a did:pkh.</source>
        <translation>Der Name eines verwahrten Kontos, eine Adresse oder eine did:pkh.</translation>
    </message>
    <message>
        <source>The app&apos;s did:key.</source>
        <translation>Die did:key der App.</translation>
    </message>
    <message>
        <source>The app&apos;s site.</source>
        <translation>Die Website der App.</translation>
    </message>
    <message>
        <source>What it may write; may be repeated.</source>
        <translation>Was sie schreiben darf; wiederholbar.</translation>
    </message>
    <message>
        <source>Default: as asked, or three months.</source>
        <translation>Standard: wie erbeten, sonst drei Monate.</translation>
    </message>
    <message>
        <source>What to call the app here.</source>
        <translation>Wie die App hier heißen soll.</translation>
    </message>
    <message>
        <source>A file; .cbor, .car, .json, .hex, .png and .svg pick the form.</source>
        <translation>Eine Datei; .cbor, .car, .json, .hex, .png und .svg bestimmen die Form.</translation>
    </message>
    <message>
        <source>block, hex, json, car, or text (a CAR file in base64url).</source>
        <translation>block, hex, json, car oder text (eine CAR-Datei in base64url).</translation>
    </message>
    <message>
        <source>Make or import an account key, to sign Ceramic permissions with.</source>
        <translation>Einen Kontoschlüssel erstellen oder importieren, um Ceramic-Erlaubnisse zu signieren.</translation>
    </message>
    <message>
        <source>A Solana account instead of an Ethereum one.</source>
        <translation>Ein Solana-Konto statt eines Ethereum-Kontos.</translation>
    </message>
    <message>
        <source>Use the secret key that a wallet exported into this file.</source>
        <translation>Den geheimen Schlüssel nutzen, den eine Wallet in diese Datei exportiert hat.</translation>
    </message>
    <message>
        <source>List the accounts that Stile keeps.</source>
        <translation>Die Konten auflisten, die Stile verwahrt.</translation>
    </message>
    <message>
        <source>Sign a Ceramic permission with a kept account.</source>
        <translation>Eine Ceramic-Erlaubnis mit einem verwahrten Konto signieren.</translation>
    </message>
    <message>
        <source>Make the app&apos;s key too, and write a secret did-session.</source>
        <translation>Auch den Schlüssel der App erstellen und eine geheime did-session schreiben.</translation>
    </message>
    <message>
        <source>Write the exact text for your own wallet to sign.</source>
        <translation>Den genauen Text schreiben, den Ihre eigene Wallet signieren soll.</translation>
    </message>
    <message>
        <source>Check your wallet&apos;s signature on a draft, and make the permission.</source>
        <translation>Die Signatur Ihrer Wallet auf einem Entwurf prüfen und die Erlaubnis erstellen.</translation>
    </message>
    <message>
        <source>Sign the same Ceramic permission anew.</source>
        <translation>Dieselbe Ceramic-Erlaubnis neu signieren.</translation>
    </message>
    <message>
        <source>Only write the text, for your own wallet.</source>
        <translation>Nur den Text schreiben, für Ihre eigene Wallet.</translation>
    </message>
    <message>
        <source>Write a Ceramic permission again.</source>
        <translation>Eine Ceramic-Erlaubnis erneut schreiben.</translation>
    </message>
    <message>
        <source>Take an expired permission, or somebody else&apos;s, off the list.</source>
        <translation>Eine abgelaufene oder fremde Erlaubnis von der Liste nehmen.</translation>
    </message>
    <message>
        <source>Check a Ceramic permission, and that it answers your own sign-in.</source>
        <translation>Eine Ceramic-Erlaubnis prüfen, und ob sie Ihre eigene Anmeldung beantwortet.</translation>
    </message>
    <message>
        <source>The nonce that you sent.</source>
        <translation>Die Nonce, die Sie gesendet haben.</translation>
    </message>
    <message>
        <source>Give the app&apos;s permission with --cacao.</source>
        <translation>Geben Sie die Erlaubnis der App mit --cacao an.</translation>
    </message>
    <message>
        <source>Sign a change in DAG-JSON as a Ceramic app.</source>
        <translation>Eine Änderung in DAG-JSON als Ceramic-App signieren.</translation>
    </message>
    <message>
        <source>The app&apos;s permission, or its saved session.</source>
        <translation>Die Erlaubnis der App oder ihre gespeicherte Sitzung.</translation>
    </message>
    <message>
        <source>The app&apos;s Ed25519 or P-256 secret, as 64 hex digits.</source>
        <translation>Das Ed25519- oder P-256-Geheimnis der App, als 64 Hex-Ziffern.</translation>
    </message>
    <message>
        <source>Write JSON to a file, or a CAR file by the ending .car.</source>
        <translation>JSON in eine Datei schreiben, bei der Endung .car eine CAR-Datei.</translation>
    </message>
    <message>
        <source>Check a Ceramic change against its permission and its document&apos;s controller.</source>
        <translation>Eine Ceramic-Änderung gegen ihre Erlaubnis und den Controller ihres Dokuments prüfen.</translation>
    </message>
    <message>
        <source>The account that the document belongs to.</source>
        <translation>Das Konto, dem das Dokument gehört.</translation>
    </message>
    <message>
        <source>The document&apos;s id.</source>
        <translation>Die Kennung des Dokuments.</translation>
    </message>
    <message>
        <source>The id of the document&apos;s model.</source>
        <translation>Die Kennung des Modells des Dokuments.</translation>
    </message>
    <message>
        <source>To answer it, use stile-cli app allow, or cacao grant for Ceramic.</source>
        <translation>Zum Beantworten nutzen Sie stile-cli app allow, für Ceramic cacao grant.</translation>
    </message>
    <message>
        <source>Give either --space, or --access and --seed-file.</source>
        <translation>Geben Sie entweder --space an, oder --access und --seed-file.</translation>
    </message>
    <message>
        <source>An entry has --section, --path and --at. An area has --from and --until.</source>
        <translation>Ein Eintrag hat --section, --path und --at. Ein Gebiet hat --from und --until.</translation>
    </message>
    <message>
        <source>Serve this reader: they hold the key to view access that covers it.</source>
        <translation>Bedienen Sie diesen Leser: Er hat den Schlüssel zu einem Lesezugriff, der das abdeckt.</translation>
    </message>
    <message>
        <source>Make a challenge for someone who wants to read from your service. Use each one once.</source>
        <translation>Eine Challenge für jemanden erstellen, der bei Ihrem Dienst lesen will. Nutzen Sie jede nur einmal.</translation>
    </message>
    <message>
        <source>Prove to a service that you, or an app, hold view access.</source>
        <translation>Einem Dienst beweisen, dass Sie oder eine App Lesezugriff haben.</translation>
    </message>
    <message>
        <source>Answer with your own access to this space.</source>
        <translation>Mit Ihrem eigenen Zugriff auf diesen Raum antworten.</translation>
    </message>
    <message>
        <source>Answer with the capabilities in this file.</source>
        <translation>Mit den Capabilities in dieser Datei antworten.</translation>
    </message>
    <message>
        <source>The key that they are made out to.</source>
        <translation>Der Schlüssel, auf den sie ausgestellt sind.</translation>
    </message>
    <message>
        <source>Decide whether to serve a reader an entry, or a whole area.</source>
        <translation>Entscheiden, ob ein Leser einen Eintrag oder ein ganzes Gebiet erhalten darf.</translation>
    </message>
    <message>
        <source>Default: all.</source>
        <translation>Standard: alle.</translation>
    </message>
    <message>
        <source>An entry&apos;s time.</source>
        <translation>Die Zeit eines Eintrags.</translation>
    </message>
    <message>
        <source>An area&apos;s start. Default: none.</source>
        <translation>Der Beginn eines Gebiets. Standard: keiner.</translation>
    </message>
    <message>
        <source>An area&apos;s end. Default: none.</source>
        <translation>Das Ende eines Gebiets. Standard: keines.</translation>
    </message>
    <message>
        <source>Kept. You find it under Apps.</source>
        <translation>Aufbewahrt. Sie finden es unter Apps.</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Your own access ends on %1, and so does the app&apos;s for now. Each time yours is renewed, Stile renews the app&apos;s without asking again.</source>
        <translation>Ihr eigener Zugriff endet am %1, der der App vorerst auch. Wird Ihrer verlängert, verlängert Stile den der App ohne weitere Frage.</translation>
    </message>
    <message>
        <source>Editing includes deleting, and the app can pass its access on.</source>
        <translation>Bearbeiten schließt Löschen ein, und die App kann ihren Zugriff weitergeben.</translation>
    </message>
    <message>
        <source>The app can pass its access on.</source>
        <translation>Die App kann ihren Zugriff weitergeben.</translation>
    </message>
    <message>
        <source>Your apps still wait for their part; see Apps. %1</source>
        <translation>Ihre Apps warten noch auf ihren Teil; siehe Apps. %1</translation>
    </message>
    <message>
        <source>%1 is renewed too; save its access under Apps.</source>
        <translation>%1 ist auch verlängert; speichern Sie den Zugriff unter Apps.</translation>
    </message>
    <message>
        <source>%1 is renewed too.</source>
        <translation>%1 ist auch verlängert.</translation>
    </message>
    <message>
        <source>the app&apos;s key is no longer in it</source>
        <translation>der Schlüssel der App ist nicht mehr darin</translation>
    </message>
    <message>
        <source>This file is a secret: whoever has it can do all that the app can. Give it to the app alone. Stile keeps no copy of the key in it.</source>
        <translation>Diese Datei ist geheim: Wer sie hat, kann alles, was die App kann. Geben Sie sie nur der App. Stile behält keine Kopie des Schlüssels darin.</translation>
    </message>
    <message>
        <source>Stile stops renewing it. A permission already given cannot be taken back: it lasts until it expires. %1</source>
        <translation>Stile verlängert sie nicht mehr. Eine erteilte Erlaubnis lässt sich nicht zurücknehmen: Sie gilt bis zum Ablauf. %1</translation>
    </message>
    <message>
        <source>Your own access was renewed, and the app&apos;s has not followed yet.</source>
        <translation>Ihr eigener Zugriff wurde verlängert, der der App noch nicht.</translation>
    </message>
    <message>
        <source>For now it reaches to %1, like your own access. It is renewed whenever yours is.</source>
        <translation>Vorerst reicht er bis %1, wie Ihr eigener Zugriff. Er wird immer mit Ihrem verlängert.</translation>
    </message>
    <message>
        <source>Its reason: “%1”</source>
        <translation>Ihre Begründung: „%1“</translation>
    </message>
    <message>
        <source>Stile saves its access in %1.</source>
        <translation>Stile speichert ihren Zugriff in %1.</translation>
    </message>
    <message>
        <source>Stile marks it as not to be renewed. A permission already given cannot be taken back: it lasts until it expires. %1</source>
        <translation>Stile vermerkt, dass sie nicht verlängert wird. Eine erteilte Erlaubnis lässt sich nicht zurücknehmen: Sie gilt bis zum Ablauf. %1</translation>
    </message>
    <message>
        <source>The app can go on using this one until %1.</source>
        <translation>Die App kann diese bis %1 weiter nutzen.</translation>
    </message>
    <message>
        <source>This one never expires.</source>
        <translation>Diese läuft nie ab.</translation>
    </message>
    <message>
        <source>You kept this for the record. It was not given from here.</source>
        <translation>Sie haben dies nur aufbewahrt. Es wurde nicht von hier erteilt.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Waiting for renewal</source>
        <translation>Wartet auf Verlängerung</translation>
    </message>
    <message>
        <source>Not handed over yet</source>
        <translation>Noch nicht übergeben</translation>
    </message>
    <message>
        <source>Running out</source>
        <translation>Läuft aus</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Noch nicht begonnen</translation>
    </message>
    <message>
        <source>Several permissions fit “%1”. Name the space with --space, or give the id from stile-cli app list --json.</source>
        <translation>Mehrere Erlaubnisse passen zu „%1“. Nennen Sie den Raum mit --space, oder die Kennung aus stile-cli app list --json.</translation>
    </message>
    <message>
        <source>Only a Ceramic permission that has expired, or is somebody else&apos;s, can be taken off the list.</source>
        <translation>Nur eine abgelaufene oder fremde Ceramic-Erlaubnis lässt sich von der Liste nehmen.</translation>
    </message>
    <message>
        <source>An app asks for permission</source>
        <translation>Eine App bittet um Erlaubnis</translation>
    </message>
    <message>
        <source>A Ceramic app asks for permission</source>
        <translation>Eine Ceramic-App bittet um Erlaubnis</translation>
    </message>
    <message>
        <source>If you sign it: %1</source>
        <translation>Wenn Sie signieren: %1</translation>
    </message>
    <message>
        <source>the app at %1 (key %2)</source>
        <translation>die App auf %1 (Schlüssel %2)</translation>
    </message>
    <message>
        <source>Cannot be checked here</source>
        <translation>Hier nicht prüfbar</translation>
    </message>
    <message>
        <source>A genuine Ceramic permission</source>
        <translation>Eine echte Ceramic-Erlaubnis</translation>
    </message>
    <message>
        <source>Genuine, but it has expired</source>
        <translation>Echt, aber abgelaufen</translation>
    </message>
    <message>
        <source>Genuine, but not valid yet</source>
        <translation>Echt, aber noch nicht gültig</translation>
    </message>
    <message>
        <source>The account signed these words with it: “%1”</source>
        <translation>Das Konto hat dazu diese Worte signiert: „%1“</translation>
    </message>
    <message>
        <source>It never expires, and a Ceramic permission cannot be taken back.</source>
        <translation>Sie läuft nie ab, und eine Ceramic-Erlaubnis lässt sich nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>Signed by the app, but its permission is out of date</source>
        <translation>Von der App signiert, aber ihre Erlaubnis gilt derzeit nicht</translation>
    </message>
    <message>
        <source>a new document</source>
        <translation>ein neues Dokument</translation>
    </message>
    <message>
        <source>a change to a document</source>
        <translation>eine Änderung an einem Dokument</translation>
    </message>
    <message>
        <source>A genuine Ceramic change</source>
        <translation>Eine echte Ceramic-Änderung</translation>
    </message>
    <message>
        <source>The app signed this change, which is within its permission to %1.</source>
        <translation>Die App hat diese Änderung signiert. Sie liegt innerhalb ihrer Erlaubnis: %1.</translation>
    </message>
    <message>
        <source>It counts only if the document belongs to that account. The change does not show whose it is, and Stile does not ask Ceramic.</source>
        <translation>Sie zählt nur, wenn das Dokument diesem Konto gehört. Die Änderung zeigt nicht, wem es gehört, und Stile fragt nicht bei Ceramic nach.</translation>
    </message>
    <message>
        <source>This needs the app&apos;s secret key, or a saved session that has it.</source>
        <translation>Dafür braucht es den geheimen Schlüssel der App, oder eine gespeicherte Sitzung, die ihn enthält.</translation>
    </message>
    <message>
        <source>change everything that the account has on Ceramic</source>
        <translation>alles ändern, was das Konto auf Ceramic hat</translation>
    </message>
    <message numerus="yes">
        <source>write %n kind(s) of document</source>
        <translation>
            <numerusform>%n Art von Dokument schreiben</numerusform>
            <numerusform>%n Arten von Dokumenten schreiben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>change %n document(s)</source>
        <translation>
            <numerusform>%n Dokument ändern</numerusform>
            <numerusform>%n Dokumente ändern</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>make %n particular change(s)</source>
        <translation>
            <numerusform>%n bestimmte Änderung vornehmen</numerusform>
            <numerusform>%n bestimmte Änderungen vornehmen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>use %n other (address|addresses)</source>
        <translation>
            <numerusform>%n weitere Adresse nutzen</numerusform>
            <numerusform>%n weitere Adressen nutzen</numerusform>
        </translation>
    </message>
    <message>
        <source>sign in, and change nothing on Ceramic</source>
        <translation>sich anmelden und auf Ceramic nichts ändern</translation>
    </message>
    <message>
        <source>your account “%1”</source>
        <translation>Ihr Konto „%1“</translation>
    </message>
    <message>
        <source>the %1 account %2</source>
        <translation>das %1-Konto %2</translation>
    </message>
    <message>
        <source>write documents of the kind %1</source>
        <translation>Dokumente der Art %1 schreiben</translation>
    </message>
    <message>
        <source>change the document %1</source>
        <translation>das Dokument %1 ändern</translation>
    </message>
    <message>
        <source>make one particular change to the document %1</source>
        <translation>eine bestimmte Änderung am Dokument %1 vornehmen</translation>
    </message>
    <message>
        <source>use the address %1</source>
        <translation>die Adresse %1 nutzen</translation>
    </message>
    <message>
        <source>Anyone can put a site&apos;s name into a request. Whoever gets your answer can also sign in to %1 as you, so go on only if that site sent you this.</source>
        <translation>Jeder kann den Namen einer Website in eine Anfrage schreiben. Wer Ihre Antwort erhält, kann sich auch als Sie bei %1 anmelden. Fahren Sie nur fort, wenn diese Website Ihnen das geschickt hat.</translation>
    </message>
    <message>
        <source>This is a saved session: it contains the app&apos;s secret key. Whoever has it can do all that the app can, so do not pass it around. Stile does not keep the key.</source>
        <translation>Das ist eine gespeicherte Sitzung: Sie enthält den geheimen Schlüssel der App. Wer sie hat, kann alles, was die App kann; geben Sie sie nicht herum. Stile behält den Schlüssel nicht.</translation>
    </message>
    <message>
        <source>Account %1</source>
        <translation>Konto %1</translation>
    </message>
    <message>
        <source>their access is not genuine</source>
        <translation>sein Zugriff ist nicht echt</translation>
    </message>
    <message>
        <source>their access is for editing, not for viewing</source>
        <translation>sein Zugriff gilt fürs Bearbeiten, nicht fürs Ansehen</translation>
    </message>
    <message>
        <source>the answer is not the holder&apos;s signature on this challenge</source>
        <translation>die Antwort ist nicht die Signatur des Inhabers auf dieser Challenge</translation>
    </message>
    <message>
        <source>their access is for another space</source>
        <translation>sein Zugriff gilt für einen anderen Raum</translation>
    </message>
    <message>
        <source>it lies outside the section, folder or dates of their access</source>
        <translation>es liegt außerhalb von Bereich, Ordner oder Zeitraum seines Zugriffs</translation>
    </message>
    <message>
        <source>Each line of “%1” must start with %2.</source>
        <translation>Jede Zeile von „%1“ muss mit %2 beginnen.</translation>
    </message>
    <message>
        <source>The name of a service has between 1 and 255 bytes.</source>
        <translation>Der Name eines Dienstes hat 1 bis 255 Bytes.</translation>
    </message>
    <message>
        <source>This challenge is for the service “%1”. An answer would let whoever sent it read there as you.</source>
        <translation>Diese Challenge gilt für den Dienst „%1“. Mit einer Antwort könnte ihr Absender dort als Sie lesen.</translation>
    </message>
    <message>
        <source>This needs bare Willow&apos;25 capabilities.</source>
        <translation>Dafür braucht es reine Willow&apos;25-Capabilities.</translation>
    </message>
    <message>
        <source>None of this is view access made out to that key.</source>
        <translation>Nichts davon ist Lesezugriff für diesen Schlüssel.</translation>
    </message>
    <message>
        <source>Added the account “%1”.</source>
        <translation>Das Konto „%1“ hinzugefügt.</translation>
    </message>
    <message>
        <source>Gave a Ceramic permission. %1</source>
        <translation>Eine Ceramic-Erlaubnis erteilt. %1</translation>
    </message>
    <message>
        <source>Kept a record of a Ceramic permission. %1</source>
        <translation>Eine Ceramic-Erlaubnis aufbewahrt. %1</translation>
    </message>
    <message>
        <source>Decided not to renew a Ceramic permission. %1</source>
        <translation>Entschieden, eine Ceramic-Erlaubnis nicht zu verlängern. %1</translation>
    </message>
    <message>
        <source>it has a field “%1”, which its signature does not cover</source>
        <translation>sie hat ein Feld „%1“, das ihre Signatur nicht abdeckt</translation>
    </message>
    <message>
        <source>it is not signed</source>
        <translation>sie ist nicht signiert</translation>
    </message>
    <message>
        <source>its field “%1” is missing</source>
        <translation>ihr Feld „%1“ fehlt</translation>
    </message>
    <message>
        <source>its field “%1” is not text</source>
        <translation>ihr Feld „%1“ ist kein Text</translation>
    </message>
    <message>
        <source>the account that it names does not fit its kind of signature</source>
        <translation>das genannte Konto passt nicht zur Art ihrer Signatur</translation>
    </message>
    <message>
        <source>its signature is malformed</source>
        <translation>ihre Signatur ist fehlerhaft aufgebaut</translation>
    </message>
    <message>
        <source>it holds some other kind of data</source>
        <translation>sie enthält eine andere Art von Daten</translation>
    </message>
    <message>
        <source>another site, “%1”</source>
        <translation>eine andere Website, „%1“</translation>
    </message>
    <message>
        <source>another sign-in: the nonce differs</source>
        <translation>eine andere Anmeldung: Die Nonce weicht ab</translation>
    </message>
    <message>
        <source>its root is not an envelope with one signature</source>
        <translation>ihre Wurzel ist kein Umschlag mit einer Signatur</translation>
    </message>
    <message>
        <source>it must have exactly one signature</source>
        <translation>sie muss genau eine Signatur haben</translation>
    </message>
    <message>
        <source>one of its parts is damaged</source>
        <translation>einer ihrer Teile ist beschädigt</translation>
    </message>
    <message>
        <source>it points at other content than the app signed</source>
        <translation>sie verweist auf einen anderen Inhalt, als die App signiert hat</translation>
    </message>
    <message>
        <source>it does not name an app&apos;s key of a kind that Stile checks</source>
        <translation>sie nennt keinen App-Schlüssel einer Art, die Stile prüft</translation>
    </message>
    <message>
        <source>its signature has options that Stile does not know</source>
        <translation>ihre Signatur hat Optionen, die Stile nicht kennt</translation>
    </message>
    <message>
        <source>it was not signed by the app that it names, or was changed afterwards</source>
        <translation>sie wurde nicht von der genannten App signiert oder danach verändert</translation>
    </message>
    <message>
        <source>it names no permission</source>
        <translation>sie nennt keine Erlaubnis</translation>
    </message>
    <message>
        <source>the permission that it names is not included</source>
        <translation>die genannte Erlaubnis liegt nicht bei</translation>
    </message>
    <message>
        <source>it was signed under another permission than the one that came with it</source>
        <translation>sie wurde unter einer anderen Erlaubnis signiert als der beiliegenden</translation>
    </message>
    <message>
        <source>the permission is made out to another app</source>
        <translation>die Erlaubnis ist auf eine andere App ausgestellt</translation>
    </message>
    <message>
        <source>its permission is for a kind of document, and the change does not say which kind its document is. stile-cli commit verify takes that as --model</source>
        <translation>ihre Erlaubnis gilt für eine Art von Dokument, und die Änderung sagt nicht, von welcher Art ihr Dokument ist. stile-cli commit verify nimmt das als --model</translation>
    </message>
    <message>
        <source>the permission does not cover this document</source>
        <translation>die Erlaubnis deckt dieses Dokument nicht ab</translation>
    </message>
    <message>
        <source>its content is not included</source>
        <translation>ihr Inhalt liegt nicht bei</translation>
    </message>
    <message>
        <source>its content is not the content that the app signed</source>
        <translation>ihr Inhalt ist nicht der, den die App signiert hat</translation>
    </message>
    <message>
        <source>it is a change to another document</source>
        <translation>sie ändert ein anderes Dokument</translation>
    </message>
    <message>
        <source>the document belongs to another account than the one that gave the permission</source>
        <translation>das Dokument gehört einem anderen Konto als dem, das die Erlaubnis erteilt hat</translation>
    </message>
    <message>
        <source>It is damaged: line %1 is not valid JSON in UTF-8.</source>
        <translation>Es ist beschädigt: Zeile %1 ist kein gültiges JSON in UTF-8.</translation>
    </message>
    <message>
        <source>It is larger than 256 KiB, which is Ceramic&apos;s limit.</source>
        <translation>Es ist größer als 256 KiB, die Grenze von Ceramic.</translation>
    </message>
    <message>
        <source>Stile reads CAR files of version 1 with one root</source>
        <translation>Stile liest CAR-Dateien der Version 1 mit einer Wurzel</translation>
    </message>
    <message>
        <source>the line “%1” is missing or out of order</source>
        <translation>die Zeile „%1“ fehlt oder steht an falscher Stelle</translation>
    </message>
    <message>
        <source>a field has a line break or a control character, which could hide its end date</source>
        <translation>ein Feld enthält einen Zeilenumbruch oder ein Steuerzeichen, das ihr Enddatum verbergen könnte</translation>
    </message>
    <message>
        <source>a field is empty</source>
        <translation>ein Feld ist leer</translation>
    </message>
    <message>
        <source>its version is not 1</source>
        <translation>ihre Version ist nicht 1</translation>
    </message>
    <message>
        <source>it names more than 1,000 resources, which is Stile&apos;s limit</source>
        <translation>sie nennt mehr als 1.000 Ressourcen, die Grenze von Stile</translation>
    </message>
    <message>
        <source>its end date is not a date</source>
        <translation>ihr Enddatum ist kein Datum</translation>
    </message>
    <message>
        <source>its starting date is not a date</source>
        <translation>ihr Anfangsdatum ist kein Datum</translation>
    </message>
    <message>
        <source>“%1” is not the name of a site, such as notes.example.org</source>
        <translation>„%1“ ist kein Name einer Website wie notes.example.org</translation>
    </message>
    <message>
        <source>the account&apos;s address or chain id is not one</source>
        <translation>die Adresse oder Chain-ID des Kontos ist ungültig</translation>
    </message>
    <message>
        <source>the capital letters in the account&apos;s address do not match its checksum</source>
        <translation>die Großbuchstaben in der Adresse des Kontos passen nicht zu ihrer Prüfsumme</translation>
    </message>
    <message>
        <source>“%1” is not a URI</source>
        <translation>„%1“ ist keine URI</translation>
    </message>
    <message>
        <source>its nonce is not eight or more letters and digits</source>
        <translation>ihre Nonce besteht nicht aus mindestens acht Buchstaben und Ziffern</translation>
    </message>
    <message>
        <source>its request id has characters that the standard does not allow</source>
        <translation>ihre Request-ID enthält Zeichen, die der Standard nicht erlaubt</translation>
    </message>
    <message>
        <source>it is not UTF-8 text of up to 128 KiB</source>
        <translation>sie ist kein UTF-8-Text von höchstens 128 KiB</translation>
    </message>
    <message>
        <source>its first line does not ask for an Ethereum or Solana account</source>
        <translation>ihre erste Zeile fragt nicht nach einem Ethereum- oder Solana-Konto</translation>
    </message>
    <message>
        <source>an empty line must follow the address</source>
        <translation>auf die Adresse muss eine leere Zeile folgen</translation>
    </message>
    <message>
        <source>its statement must be one line, with an empty line after it</source>
        <translation>ihre Erklärung muss eine Zeile sein, gefolgt von einer leeren</translation>
    </message>
    <message>
        <source>the line “%1” is unknown or out of order</source>
        <translation>die Zeile „%1“ ist unbekannt oder steht an falscher Stelle</translation>
    </message>
    <message>
        <source>“%1” is not the id of a Ceramic document or model.</source>
        <translation>„%1“ ist nicht die Kennung eines Ceramic-Dokuments oder -Modells.</translation>
    </message>
    <message>
        <source>it has both “until” and “days”</source>
        <translation>sie hat sowohl „until“ als auch „days“</translation>
    </message>
    <message>
        <source>“until” is not a date like 2027-03-31</source>
        <translation>„until“ ist kein Datum wie 2027-03-31</translation>
    </message>
    <message>
        <source>“days” is not a whole number from 1 to 3660</source>
        <translation>„days“ ist keine ganze Zahl von 1 bis 3660</translation>
    </message>
    <message>
        <source>a section is “mine”, “all”, “app” or a key</source>
        <translation>ein Bereich ist „mine“, „all“, „app“ oder ein Schlüssel</translation>
    </message>
    <message>
        <source>it has no version number</source>
        <translation>sie hat keine Versionsnummer</translation>
    </message>
    <message>
        <source>“name” needs between 1 and 80 visible characters</source>
        <translation>„name“ braucht 1 bis 80 sichtbare Zeichen</translation>
    </message>
    <message>
        <source>“key” is missing or is not a key</source>
        <translation>„key“ fehlt oder ist kein Schlüssel</translation>
    </message>
    <message>
        <source>“areas” must list between 1 and 16 places</source>
        <translation>„areas“ muss 1 bis 16 Orte nennen</translation>
    </message>
    <message>
        <source>each area needs a “mode”, which is read or write, and a “path”</source>
        <translation>jedes Gebiet braucht einen „mode“, read oder write, und einen „path“</translation>
    </message>
    <message>
        <source>App %1</source>
        <translation>App %1</translation>
    </message>
    <message>
        <source>%1 (app)</source>
        <translation>%1 (App)</translation>
    </message>
    <message>
        <source>the app “%1”</source>
        <translation>die App „%1“</translation>
    </message>
    <message>
        <source>the app</source>
        <translation>die App</translation>
    </message>
    <message>
        <source>an app that calls itself “%1”</source>
        <translation>eine App, die sich „%1“ nennt</translation>
    </message>
    <message>
        <source>The app&apos;s request cannot be read: %1. Tell the app&apos;s makers.</source>
        <translation>Die Anfrage der App ist nicht lesbar: %1. Sagen Sie es den Herstellern der App.</translation>
    </message>
    <message>
        <source>The sign-in message cannot be used: %1.</source>
        <translation>Die Anmeldenachricht ist nicht verwendbar: %1.</translation>
    </message>
    <message>
        <source>The Ceramic permission cannot be read: %1.</source>
        <translation>Die Ceramic-Erlaubnis ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The Ceramic change cannot be read: %1.</source>
        <translation>Die Ceramic-Änderung ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The file does not hold an account&apos;s secret key in the form that a wallet exports. Stile does not take a wallet&apos;s recovery words.</source>
        <translation>Die Datei enthält keinen geheimen Kontoschlüssel in der Form, in der Wallets ihn exportieren. Die Wiederherstellungswörter einer Wallet nimmt Stile nicht.</translation>
    </message>
    <message>
        <source>This file holds an app&apos;s secret key and its access. Give it to that app and to nobody else.</source>
        <translation>Diese Datei enthält den geheimen Schlüssel einer App und ihren Zugriff. Geben Sie sie dieser App und sonst niemandem.</translation>
    </message>
    <message>
        <source>No app here is called “%1”.</source>
        <translation>Keine App hier heißt „%1“.</translation>
    </message>
    <message>
        <source>Stile keeps no key for the account “%1”.</source>
        <translation>Stile verwahrt keinen Schlüssel für das Konto „%1“.</translation>
    </message>
    <message>
        <source>The key in this request belongs to %1. An app needs a key of its own.</source>
        <translation>Der Schlüssel in dieser Anfrage ist schon vergeben (%1). Eine App braucht einen eigenen.</translation>
    </message>
    <message>
        <source>That is more than the app asked for. You can only give it less.</source>
        <translation>Das ist mehr, als die App erbeten hat. Sie können ihr nur weniger geben.</translation>
    </message>
    <message>
        <source>That leaves nothing to give the app.</source>
        <translation>So bleibt für die App nichts übrig.</translation>
    </message>
    <message>
        <source>Stile already keeps this key for something else. Accounts and Willow never share a key.</source>
        <translation>Stile verwahrt diesen Schlüssel schon für etwas anderes. Konten und Willow teilen nie einen Schlüssel.</translation>
    </message>
    <message>
        <source>The Ceramic permission cannot be relied on: %1.</source>
        <translation>Auf die Ceramic-Erlaubnis ist kein Verlass: %1.</translation>
    </message>
    <message>
        <source>It was not signed by the account that it names, or something was changed afterwards.</source>
        <translation>Es wurde nicht von dem genannten Konto signiert, oder danach wurde etwas verändert.</translation>
    </message>
    <message>
        <source>It is from a contract wallet, whose signature only the blockchain can check. Stile works offline, so it cannot say whether this is genuine.</source>
        <translation>Es stammt von einer Contract-Wallet, deren Signatur nur die Blockchain prüfen kann. Stile arbeitet offline und kann daher nicht sagen, ob es echt ist.</translation>
    </message>
    <message>
        <source>Stile checks Ethereum and Solana accounts, and this is signed in another way (%1). It cannot say whether this is genuine.</source>
        <translation>Stile prüft Ethereum- und Solana-Konten, und dies ist anders signiert (%1). Ob es echt ist, kann Stile nicht sagen.</translation>
    </message>
    <message>
        <source>The permission expired on %1.</source>
        <translation>Die Erlaubnis ist am %1 abgelaufen.</translation>
    </message>
    <message>
        <source>The permission is not valid yet: it begins on %1.</source>
        <translation>Die Erlaubnis gilt noch nicht: Sie beginnt am %1.</translation>
    </message>
    <message>
        <source>It is genuine, but was signed for %1.</source>
        <translation>Es ist echt, wurde aber signiert für %1.</translation>
    </message>
    <message>
        <source>That is not this account&apos;s signature on this text. Nothing was changed: sign exactly the text shown, with the account that it names.</source>
        <translation>Das ist nicht die Signatur dieses Kontos auf diesem Text. Nichts wurde geändert: Signieren Sie genau den gezeigten Text, mit dem darin genannten Konto.</translation>
    </message>
    <message>
        <source>The change is not allowed: %1.</source>
        <translation>Die Änderung ist nicht erlaubt: %1.</translation>
    </message>
    <message>
        <source>Do not serve this reader: %1.</source>
        <translation>Bedienen Sie diesen Leser nicht: %1.</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>Konto hinzufügen</translation>
    </message>
    <message>
        <source>For example: Notes</source>
        <translation>Zum Beispiel: Notizen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>On Ceramic, your data belongs to an account. Stile keeps its key apart from your Willow keys, includes it in backups, and uses it only to sign permissions.</source>
        <translation>Auf Ceramic gehören Ihre Daten einem Konto. Stile verwahrt dessen Schlüssel getrennt von Ihren Willow-Schlüsseln, nimmt ihn in Sicherungen auf und signiert damit nur Erlaubnisse.</translation>
    </message>
    <message>
        <source>Do not import the key of an account that holds money. Let your wallet sign for that one.</source>
        <translation>Importieren Sie nicht den Schlüssel eines Kontos, auf dem Geld liegt. Lassen Sie dafür Ihre Wallet signieren.</translation>
    </message>
    <message>
        <source>Import a key from a file…</source>
        <translation>Schlüssel aus Datei importieren…</translation>
    </message>
    <message>
        <source>Choose the exported key</source>
        <translation>Exportierten Schlüssel wählen</translation>
    </message>
    <message>
        <source>Make a new account</source>
        <translation>Neues Konto erstellen</translation>
    </message>
    <message>
        <source>Sign with your wallet</source>
        <translation>Mit Ihrer Wallet signieren</translation>
    </message>
    <message>
        <source>The text to sign</source>
        <translation>Der zu signierende Text</translation>
    </message>
    <message>
        <source>The signature</source>
        <translation>Die Signatur</translation>
    </message>
    <message>
        <source>Copied. Paste it where your wallet signs messages.</source>
        <translation>Kopiert. Fügen Sie ihn dort ein, wo Ihre Wallet Nachrichten signiert.</translation>
    </message>
    <message>
        <source>1. Have your wallet sign exactly this text as a message, with the account %1. That costs nothing.</source>
        <translation>1. Lassen Sie Ihre Wallet genau diesen Text als Nachricht signieren, mit dem Konto %1. Das kostet nichts.</translation>
    </message>
    <message>
        <source>Copy the text</source>
        <translation>Text kopieren</translation>
    </message>
    <message>
        <source>2. Paste the signature that the wallet gives you.</source>
        <translation>2. Fügen Sie die Signatur ein, die die Wallet Ihnen gibt.</translation>
    </message>
    <message>
        <source>Check and allow</source>
        <translation>Prüfen und erlauben</translation>
    </message>
    <message>
        <source>CACAO: %1</source>
        <translation>CACAO: %1</translation>
    </message>
    <message>
        <source>Issuer (account): %1</source>
        <translation>Issuer (Konto): %1</translation>
    </message>
    <message>
        <source>Audience (app): %1</source>
        <translation>Audience (App): %1</translation>
    </message>
    <message>
        <source>Domain: %1</source>
        <translation>Domain: %1</translation>
    </message>
    <message>
        <source>Issued at: %1</source>
        <translation>Ausgestellt: %1</translation>
    </message>
    <message>
        <source>Expires: %1</source>
        <translation>Läuft ab: %1</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Resource: %1</source>
        <translation>Ressource: %1</translation>
    </message>
    <message>
        <source>Commit (DAG-JWS): %1</source>
        <translation>Commit (DAG-JWS): %1</translation>
    </message>
    <message>
        <source>Linked block: %1</source>
        <translation>Verknüpfter Block: %1</translation>
    </message>
    <message>
        <source>The app&apos;s public key: %1
Namespace: %2</source>
        <translation>Öffentlicher Schlüssel der App: %1
Namespace: %2</translation>
    </message>
    <message>
        <source>gave the permission</source>
        <translation>hat die Erlaubnis erteilt</translation>
    </message>
    <message>
        <source>signed with its own key</source>
        <translation>hat mit eigenem Schlüssel signiert</translation>
    </message>
    <message>
        <source>may act for the account</source>
        <translation>darf für das Konto handeln</translation>
    </message>
    <message>
        <source>is within the permission</source>
        <translation>liegt innerhalb der Erlaubnis</translation>
    </message>
    <message>
        <source>Give it to the app</source>
        <translation>Der App übergeben</translation>
    </message>
    <message>
        <source>Saved as “%1”. Now open it in the app.</source>
        <translation>Als „%1“ gespeichert. Öffnen Sie die Datei jetzt in der App.</translation>
    </message>
    <message>
        <source>Copied. Paste it into the app.</source>
        <translation>Kopiert. Fügen Sie es in die App ein.</translation>
    </message>
    <message>
        <source>The app&apos;s key was not saved, and cannot be shown again. To go without it, press Done once more.</source>
        <translation>Der Schlüssel der App wurde nicht gespeichert und lässt sich nicht erneut zeigen. Um darauf zu verzichten, drücken Sie noch einmal Fertig.</translation>
    </message>
    <message>
        <source>%1 Its file “%2” is up to date.</source>
        <translation>%1 Ihre Datei „%2“ ist aktuell.</translation>
    </message>
    <message>
        <source>Access for %1</source>
        <translation>Zugriff für %1</translation>
    </message>
    <message>
        <source>Save the secret file…</source>
        <translation>Geheime Datei speichern…</translation>
    </message>
    <message>
        <source>App key (*.json)</source>
        <translation>App-Schlüssel (*.json)</translation>
    </message>
    <message>
        <source>Save for the app…</source>
        <translation>Für die App speichern…</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>Als Text speichern…</translation>
    </message>
    <message>
        <source>This works for that app alone, so it is no secret.</source>
        <translation>Das funktioniert nur für diese App und ist daher kein Geheimnis.</translation>
    </message>
    <message>
        <source>Save it where the app looks for it. Stile keeps that file up to date when the access is renewed.</source>
        <translation>Speichern Sie es dort, wo die App es sucht. Stile hält diese Datei bei Verlängerungen aktuell.</translation>
    </message>
    <message>
        <source>Ceramic permission</source>
        <translation>Ceramic-Erlaubnis</translation>
    </message>
    <message>
        <source>Session (*.txt)</source>
        <translation>Sitzung (*.txt)</translation>
    </message>
    <message>
        <source>Save as a CAR file…</source>
        <translation>Als CAR-Datei speichern…</translation>
    </message>
    <message>
        <source>CAR file (*.car)</source>
        <translation>CAR-Datei (*.car)</translation>
    </message>
    <message>
        <source>Save as a block…</source>
        <translation>Als Block speichern…</translation>
    </message>
    <message>
        <source>Block (*.cbor)</source>
        <translation>Block (*.cbor)</translation>
    </message>
    <message>
        <source>Give this to the app alone. Only the app can change anything with it, but its site may take it as a sign-in from you.</source>
        <translation>Geben Sie das nur der App. Nur sie kann damit etwas ändern, aber ihre Website kann es als Ihre Anmeldung werten.</translation>
    </message>
    <message>
        <source>Apps</source>
        <translation>Apps</translation>
    </message>
    <message>
        <source>App</source>
        <translation>App</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Connect an app</source>
        <translation>App verbinden</translation>
    </message>
    <message>
        <source>A Willow app…</source>
        <translation>Eine Willow-App…</translation>
    </message>
    <message>
        <source>A Ceramic app…</source>
        <translation>Eine Ceramic-App…</translation>
    </message>
    <message>
        <source>No app has a permission. When one asks, open its request.</source>
        <translation>Keine App hat eine Erlaubnis. Wenn eine fragt, öffnen Sie ihre Anfrage.</translation>
    </message>
    <message>
        <source>These apps act for you, each with a key of its own.</source>
        <translation>Diese Apps handeln für Sie, jede mit eigenem Schlüssel.</translation>
    </message>
    <message>
        <source>Pass it on now</source>
        <translation>Jetzt weitergeben</translation>
    </message>
    <message>
        <source>Your renewed access is passed on.</source>
        <translation>Ihr verlängerter Zugriff ist weitergegeben.</translation>
    </message>
    <message>
        <source>Give it to the app…</source>
        <translation>Der App übergeben…</translation>
    </message>
    <message>
        <source>Show in the tree</source>
        <translation>Im Baum zeigen</translation>
    </message>
    <message>
        <source>Take it off the list</source>
        <translation>Von der Liste nehmen</translation>
    </message>
    <message>
        <source>End the access of “%1”?</source>
        <translation>Den Zugriff von „%1“ beenden?</translation>
    </message>
    <message>
        <source>“%1” is not renewed any more. What it has lasts until it expires.</source>
        <translation>„%1“ wird nicht mehr verlängert. Was die App hat, gilt bis zum Ablauf.</translation>
    </message>
    <message>
        <source>The app&apos;s site</source>
        <translation>Die Website der App</translation>
    </message>
    <message>
        <source>The app&apos;s key</source>
        <translation>Der Schlüssel der App</translation>
    </message>
    <message>
        <source>Its did:key, or empty for a new key</source>
        <translation>Ihre did:key, oder leer für einen neuen Schlüssel</translation>
    </message>
    <message>
        <source>Site and key</source>
        <translation>Website und Schlüssel</translation>
    </message>
    <message>
        <source>It may</source>
        <translation>Sie darf</translation>
    </message>
    <message>
        <source>Your wallet&apos;s address</source>
        <translation>Die Adresse Ihrer Wallet</translation>
    </message>
    <message>
        <source>Sign with</source>
        <translation>Signieren mit</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>Konto hinzufügen…</translation>
    </message>
    <message>
        <source>The app expects %1, and may refuse another.</source>
        <translation>Die App erwartet %1 und lehnt ein anderes vielleicht ab.</translation>
    </message>
    <message>
        <source>Documents and models</source>
        <translation>Dokumente und Modelle</translation>
    </message>
    <message>
        <source>or only these: ids of documents or models</source>
        <translation>oder nur diese: Kennungen von Dokumenten oder Modellen</translation>
    </message>
    <message>
        <source>My own wallet</source>
        <translation>Meine eigene Wallet</translation>
    </message>
    <message>
        <source>My own wallet (%1)</source>
        <translation>Meine eigene Wallet (%1)</translation>
    </message>
    <message>
        <source>Paste your wallet&apos;s address, or add an account for Stile to keep.</source>
        <translation>Fügen Sie die Adresse Ihrer Wallet ein, oder legen Sie ein Konto an, das Stile verwahrt.</translation>
    </message>
    <message>
        <source>That is not an Ethereum or Solana address. Copy it again.</source>
        <translation>Das ist keine Ethereum- oder Solana-Adresse. Kopieren Sie sie noch einmal.</translation>
    </message>
    <message>
        <source>Name the app&apos;s site, and choose what it may do.</source>
        <translation>Nennen Sie die Website der App, und wählen Sie, was sie darf.</translation>
    </message>
    <message>
        <source>It says: “%1”</source>
        <translation>Sie schreibt: „%1“</translation>
    </message>
    <message>
        <source>Don&apos;t allow</source>
        <translation>Nicht erlauben</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>This cannot be taken back before its end. The app never gets your own key.</source>
        <translation>Das lässt sich vor dem Ende nicht zurücknehmen. Ihren eigenen Schlüssel erhält die App nie.</translation>
    </message>
    <message>
        <source>Let this app act for you?</source>
        <translation>Diese App für Sie handeln lassen?</translation>
    </message>
    <message>
        <source>You have allowed this app something before. That stays as it is.</source>
        <translation>Sie haben dieser App schon etwas erlaubt. Das bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>The app chose this name itself. Allow it only if you have just asked for this.</source>
        <translation>Diesen Namen hat die App selbst gewählt. Erlauben Sie es nur, wenn Sie das eben angestoßen haben.</translation>
    </message>
    <message>
        <source>A Ceramic app that says it is from %1</source>
        <translation>Eine Ceramic-App, angeblich von %1</translation>
    </message>
    <message>
        <source>For a Willow app that cannot ask Stile itself</source>
        <translation>Für eine Willow-App, die Stile nicht selbst fragen kann</translation>
    </message>
    <message>
        <source>Stile makes a new key for the app, and saves it with the access you choose in one secret file.</source>
        <translation>Stile erstellt einen neuen Schlüssel für die App und speichert ihn mit dem gewählten Zugriff in einer geheimen Datei.</translation>
    </message>
    <message>
        <source>Connect a Ceramic app</source>
        <translation>Ceramic-App verbinden</translation>
    </message>
    <message>
        <source>For a Ceramic app that sent no sign-in message</source>
        <translation>Für eine Ceramic-App, die keine Anmeldenachricht geschickt hat</translation>
    </message>
    <message>
        <source>If it did send one, use Open instead.</source>
        <translation>Falls doch, nutzen Sie stattdessen Öffnen.</translation>
    </message>
    <message>
        <source>You can narrow the new permission. The old one lasts until it expires.</source>
        <translation>Die neue Erlaubnis können Sie einschränken. Die alte gilt bis zum Ablauf.</translation>
    </message>
    <message>
        <source>What to call the app</source>
        <translation>Wie die App heißen soll</translation>
    </message>
    <message>
        <source>Choose a space</source>
        <translation>Raum wählen</translation>
    </message>
    <message>
        <source>You have no space yet that an app could use. Create one, or accept an invitation.</source>
        <translation>Sie haben noch keinen Raum, den eine App nutzen könnte. Erstellen Sie einen, oder nehmen Sie eine Einladung an.</translation>
    </message>
    <message>
        <source>Choose the space that the app may use.</source>
        <translation>Wählen Sie den Raum, den die App nutzen darf.</translation>
    </message>
    <message>
        <source>The app names a space that is not here. Choose the one you mean.</source>
        <translation>Die App nennt einen Raum, den es hier nicht gibt. Wählen Sie den, den Sie meinen.</translation>
    </message>
    <message>
        <source>The app&apos;s name</source>
        <translation>Der Name der App</translation>
    </message>
    <message>
        <source>Keep under Apps</source>
        <translation>Unter Apps aufbewahren</translation>
    </message>
    <message>
        <source>Show under Apps</source>
        <translation>Unter Apps zeigen</translation>
    </message>
    <message>
        <source>Connect an app…</source>
        <translation>App verbinden…</translation>
    </message>
    <message>
        <source>Connect a Ceramic app…</source>
        <translation>Ceramic-App verbinden…</translation>
    </message>
    <message>
        <source>got it from someone left behind</source>
        <translation>von jemandem erhalten, der zurückbleibt</translation>
    </message>
    <message>
        <source>You have chosen this. Inviting or renewing them undoes it.</source>
        <translation>Das haben Sie gewählt. Eine neue Einladung oder Verlängerung hebt es auf.</translation>
    </message>
    <message>
        <source>Choosing this marks them in the list, and stops Stile&apos;s reminders to renew.</source>
        <translation>Damit wird die Person in der Liste markiert, und Stile erinnert nicht mehr ans Verlängern.</translation>
    </message>
    <message>
        <source>Meant for: %1.</source>
        <translation>Gedacht für: %1.</translation>
    </message>
    <message>
        <source>Add to my records</source>
        <translation>In meine Unterlagen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (person|people) can edit all of it.</source>
        <translation>
            <numerusform>%Ln Person kann alles darin bearbeiten.</numerusform>
            <numerusform>%Ln Personen können alles darin bearbeiten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (person|people) can view all of it.</source>
        <translation>
            <numerusform>%Ln Person kann alles darin ansehen.</numerusform>
            <numerusform>%Ln Personen können alles darin ansehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use in an app…</source>
        <translation>In App nutzen…</translation>
    </message>
    <message>
        <source>everything in your section</source>
        <translation>alles in Ihrem Bereich</translation>
    </message>
    <message>
        <source>%1 in your section</source>
        <translation>%1 in Ihrem Bereich</translation>
    </message>
    <message>
        <source>everything in all sections</source>
        <translation>alles in allen Bereichen</translation>
    </message>
    <message>
        <source>everything in a section of its own</source>
        <translation>alles in einem eigenen Bereich</translation>
    </message>
    <message>
        <source>%1 in a section of its own</source>
        <translation>%1 in einem eigenen Bereich</translation>
    </message>
    <message>
        <source>%1 asks to view %2, until %3.</source>
        <translation>%1 möchte %2 ansehen, bis zum %3.</translation>
    </message>
    <message>
        <source>%1 asks to edit %2, until %3.</source>
        <translation>%1 möchte %2 bearbeiten, bis zum %3.</translation>
    </message>
    <message>
        <source>%1 asks to view %2 and edit %3, until %4.</source>
        <translation>%1 möchte %2 ansehen und %3 bearbeiten, bis zum %4.</translation>
    </message>
    <message>
        <source>This needs an app&apos;s request, and nothing else.</source>
        <translation>Dafür braucht es die Anfrage einer App, und sonst nichts.</translation>
    </message>
    <message>
        <source>This needs a sign-in message, and nothing else.</source>
        <translation>Dafür braucht es eine Anmeldenachricht, und sonst nichts.</translation>
    </message>
    <message>
        <source>This needs a Ceramic permission, and nothing else.</source>
        <translation>Dafür braucht es eine Ceramic-Erlaubnis, und sonst nichts.</translation>
    </message>
    <message>
        <source>This needs a Ceramic change, and nothing else.</source>
        <translation>Dafür braucht es eine Ceramic-Änderung, und sonst nichts.</translation>
    </message>
    <message>
        <source>%1 lets the app at %2 do this, with no end: %3.</source>
        <translation>%1 erlaubt der App auf %2 unbefristet Folgendes: %3.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>The space&apos;s own key is deleted from this computer. Keep the backup that has it.</source>
        <translation>Der Schlüssel des Raums wird von diesem Computer gelöscht. Bewahren Sie die Sicherung auf, die ihn enthält.</translation>
    </message>
    <message>
        <source>The space&apos;s own key is deleted, and it is in no backup: nobody can bring it back.</source>
        <translation>Der Schlüssel des Raums wird gelöscht und ist in keiner Sicherung: Niemand kann ihn zurückholen.</translation>
    </message>
    <message>
        <source>The key is deleted from this computer. Keep the backup that has it.</source>
        <translation>Der Schlüssel wird von diesem Computer gelöscht. Bewahren Sie die Sicherung auf, die ihn enthält.</translation>
    </message>
    <message>
        <source>The key is deleted, and it is in no backup: nobody can bring it back.</source>
        <translation>Der Schlüssel wird gelöscht und ist in keiner Sicherung: Niemand kann ihn zurückholen.</translation>
    </message>
    <message>
        <source>This is other Willow data.</source>
        <translation>Das ist eine andere Art von Willow-Daten.</translation>
    </message>
    <message>
        <source>everything in your space</source>
        <translation>alles in Ihrem Raum</translation>
    </message>
    <message>
        <source>everything in “%1”</source>
        <translation>alles in „%1“</translation>
    </message>
    <message>
        <source>%1 in your space</source>
        <translation>%1 in Ihrem Raum</translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <translation>%1 in „%2“</translation>
    </message>
    <message>
        <source>%1 asks to view %2.</source>
        <translation>%1 möchte %2 ansehen.</translation>
    </message>
    <message>
        <source>%1 asks to view and edit %2.</source>
        <translation>%1 möchte %2 ansehen und bearbeiten.</translation>
    </message>
    <message>
        <source>%1 asks to edit %2.</source>
        <translation>%1 möchte %2 bearbeiten.</translation>
    </message>
    <message>
        <source>This is some other kind of file.</source>
        <translation>Das ist eine andere Art von Datei.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Quittung</translation>
    </message>
    <message>
        <source>Your ticket</source>
        <translation>Ihr Ticket</translation>
    </message>
    <message>
        <source>This is a contact card.</source>
        <translation>Das ist eine Kontaktkarte.</translation>
    </message>
    <message>
        <source>This is an invitation.</source>
        <translation>Das ist eine Einladung.</translation>
    </message>
    <message>
        <source>This is a ticket.</source>
        <translation>Das ist ein Ticket.</translation>
    </message>
    <message>
        <source>This is a request for access.</source>
        <translation>Das ist eine Bitte um Zugriff.</translation>
    </message>
    <message>
        <source>This is a receipt.</source>
        <translation>Das ist eine Quittung.</translation>
    </message>
    <message>
        <source>This is a notice of a new key.</source>
        <translation>Das ist eine Mitteilung über einen neuen Schlüssel.</translation>
    </message>
    <message>
        <source>A contact card from %1</source>
        <translation>Eine Kontaktkarte von %1</translation>
    </message>
    <message>
        <source>An invitation from %1</source>
        <translation>Eine Einladung von %1</translation>
    </message>
    <message>
        <source>A ticket from %1</source>
        <translation>Ein Ticket von %1</translation>
    </message>
    <message>
        <source>A request for access from %1</source>
        <translation>Eine Bitte um Zugriff von %1</translation>
    </message>
    <message>
        <source>A receipt from %1</source>
        <translation>Eine Quittung von %1</translation>
    </message>
    <message>
        <source>A notice of a new key from %1</source>
        <translation>Eine Mitteilung über einen neuen Schlüssel von %1</translation>
    </message>
    <message>
        <source>This is Stile&apos;s own vault.</source>
        <translation>Das ist Stiles eigener Tresor.</translation>
    </message>
    <message>
        <source>This is a database.</source>
        <translation>Das ist eine Datenbank.</translation>
    </message>
    <message>
        <source>This is a program.</source>
        <translation>Das ist ein Programm.</translation>
    </message>
    <message>
        <source>System keychain</source>
        <translation>Schlüsselbund des Systems</translation>
    </message>
    <message>
        <source>%1 can view %2, with no end date.</source>
        <translation>%1 kann %2 ansehen, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated until %5.</source>
        <translation>%1 kann %2 ansehen, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated from %4, with no end date.</source>
        <translation>%1 kann %2 ansehen, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated from %4 until %5.</source>
        <translation>%1 kann %2 ansehen, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>%1 can edit %3, with no end date.</source>
        <translation>%1 kann %3 bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated until %5.</source>
        <translation>%1 kann %3 bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated from %4, with no end date.</source>
        <translation>%1 kann %3 bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated from %4 until %5.</source>
        <translation>%1 kann %3 bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, with no end date.</source>
        <translation>%1 kann %2 ansehen und bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated until %5.</source>
        <translation>%1 kann %2 ansehen und bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated from %4, with no end date.</source>
        <translation>%1 kann %2 ansehen und bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated from %4 until %5.</source>
        <translation>%1 kann %2 ansehen und bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, with no end date.</source>
        <translation>%1 kann %2 ansehen und %3 bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated until %5.</source>
        <translation>%1 kann %2 ansehen und %3 bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated from %4, with no end date.</source>
        <translation>%1 kann %2 ansehen und %3 bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated from %4 until %5.</source>
        <translation>%1 kann %2 ansehen und %3 bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can view %2, with no end date.</source>
        <translation>Sie können %2 ansehen, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated until %5.</source>
        <translation>Sie können %2 ansehen, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated from %4, with no end date.</source>
        <translation>Sie können %2 ansehen, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated from %4 until %5.</source>
        <translation>Sie können %2 ansehen, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can edit %3, with no end date.</source>
        <translation>Sie können %3 bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated until %5.</source>
        <translation>Sie können %3 bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated from %4, with no end date.</source>
        <translation>Sie können %3 bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated from %4 until %5.</source>
        <translation>Sie können %3 bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can view and edit %2, with no end date.</source>
        <translation>Sie können %2 ansehen und bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated until %5.</source>
        <translation>Sie können %2 ansehen und bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated from %4, with no end date.</source>
        <translation>Sie können %2 ansehen und bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated from %4 until %5.</source>
        <translation>Sie können %2 ansehen und bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, with no end date.</source>
        <translation>Sie können %2 ansehen und %3 bearbeiten, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated until %5.</source>
        <translation>Sie können %2 ansehen und %3 bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated from %4, with no end date.</source>
        <translation>Sie können %2 ansehen und %3 bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated from %4 until %5.</source>
        <translation>Sie können %2 ansehen und %3 bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %2 nicht ansehen.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated until %5.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %2 nicht ansehen, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated from %4, with no end date.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %2 nicht ansehen, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated from %4 until %5.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %2 nicht ansehen, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %3 nicht bearbeiten.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated until %5.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %3 nicht bearbeiten, für Einträge mit Datum bis %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated from %4, with no end date.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %3 nicht bearbeiten, für Einträge mit Datum ab %4, ohne Enddatum.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated from %4 until %5.</source>
        <translation>Sie können nur geben, was Sie haben, und Sie können %3 nicht bearbeiten, für Einträge mit Datum vom %4 bis zum %5.</translation>
    </message>
    <message>
        <source>%1 Stile does not open that.</source>
        <translation>%1 So etwas öffnet Stile nicht.</translation>
    </message>
    <message>
        <source>%1 It is not a backup, and holds none of your keys.</source>
        <translation>%1 Es ist keine Sicherung und enthält keinen Ihrer Schlüssel.</translation>
    </message>
    <message>
        <source>%1 It is not a contact card.</source>
        <translation>%1 Es ist keine Kontaktkarte.</translation>
    </message>
    <message>
        <source>everything in your own section</source>
        <translation>alles in Ihrem eigenen Bereich</translation>
    </message>
    <message>
        <source>%1 in your own section</source>
        <translation>%1 in Ihrem eigenen Bereich</translation>
    </message>
    <message>
        <source>everything in their own section</source>
        <translation>alles im eigenen Bereich</translation>
    </message>
    <message>
        <source>%1 in their own section</source>
        <translation>%1 im eigenen Bereich</translation>
    </message>
    <message>
        <source>everything in %1’s section</source>
        <translation>alles im Bereich von %1</translation>
    </message>
    <message>
        <source>%1 in %2’s section</source>
        <translation>%1 im Bereich von %2</translation>
    </message>
    <message>
        <source>everything in the section of %1</source>
        <translation>alles im Bereich für %1</translation>
    </message>
    <message>
        <source>%1 in the section of %2</source>
        <translation>%1 im Bereich für %2</translation>
    </message>
    <message>
        <source>A section of its own</source>
        <translation>Ein eigener Bereich</translation>
    </message>
    <message>
        <source>My section only</source>
        <translation>Nur mein Bereich</translation>
    </message>
    <message>
        <source>I have no card from them</source>
        <translation>Ich habe keine Karte</translation>
    </message>
    <message>
        <source>guide.md</source>
        <extracomment>The file in docs/ that has the guide in this language, or guide.md if there is none.</extracomment>
        <translation>guide.de.md</translation>
    </message>
    <message>
        <source>Your link</source>
        <translation>Ihr Link</translation>
    </message>
    <message>
        <source>It locks your keys on this computer. Backups keep their own twelve words.</source>
        <translation>Sie sperrt Ihre Schlüssel auf diesem Computer. Sicherungen behalten ihre eigenen zwölf Wörter.</translation>
    </message>
    <message>
        <source>%1 of %2 codes read. Still missing: number %3.</source>
        <translation>%1 von %2 Codes gelesen. Es fehlt noch: Nummer %3.</translation>
    </message>
    <message>
        <source>Let whoever should invite you scan the code, or send it by mail or chat.</source>
        <translation>Lassen Sie den Code von der Person scannen, die Sie einladen soll, oder senden Sie ihn per Mail oder Chat.</translation>
    </message>
    <message>
        <source>Until %4, %1 lets the app at %2 do this: %3.</source>
        <translation>Bis %4 erlaubt %1 der App auf %2 Folgendes: %3.</translation>
    </message>
    <message>
        <source>From %4 until %5, %1 lets the app at %2 do this: %3.</source>
        <translation>Von %4 bis %5 erlaubt %1 der App auf %2 Folgendes: %3.</translation>
    </message>
    <message>
        <source>From %4, %1 lets the app at %2 do this, with no end: %3.</source>
        <translation>Ab %4 erlaubt %1 der App auf %2 unbefristet Folgendes: %3.</translation>
    </message>
    <message>
        <source>A link needs a gate: a small service on a computer that stays on. None is connected yet. A ticket needs no gate.</source>
        <translation>Ein Link braucht ein Gate: einen kleinen Dienst auf einem Computer, der an bleibt. Noch ist keines verbunden. Ein Ticket braucht kein Gate.</translation>
    </message>
    <message>
        <source>The new space is ready, but still empty: copy your things into it with the app that holds them. Then make a new backup.</source>
        <translation>Der neue Raum ist bereit, aber noch leer: Kopieren Sie Ihre Sachen mit der App hinein, in der sie liegen. Erstellen Sie dann eine neue Sicherung.</translation>
    </message>
    <message>
        <source>Send everyone their invitation.</source>
        <translation>Schicken Sie allen ihre Einladung.</translation>
    </message>
    <message>
        <source>Unless you change it in the next steps: %1</source>
        <translation>Sofern Sie es in den nächsten Schritten nicht ändern: %1</translation>
    </message>
    <message>
        <source>As a link that I can close again (needs a computer that stays on)</source>
        <translation>Als Link, den ich wieder schließen kann (ein Computer muss an bleiben)</translation>
    </message>
    <message>
        <source>Current passphrase</source>
        <translation>Bisherige Passphrase</translation>
    </message>
    <message>
        <source>From a recovery sheet, if you printed one</source>
        <translation>Von einem Notfallblatt, falls Sie eines gedruckt haben</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Nächster Monat</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>Voriger Monat</translation>
    </message>
    <message>
        <source>Not counted: whoever holds a ticket listed here.</source>
        <translation>Nicht mitgezählt: wer ein hier genanntes Ticket hat.</translation>
    </message>
    <message>
        <source>Stile needs a desktop, and this terminal has none. Here, use stile-cli.</source>
        <translation>Stile braucht einen Desktop, und dieses Terminal hat keinen. Nutzen Sie hier stile-cli.</translation>
    </message>
    <message>
        <source>Not by a chain that this computer knows for this key. They may with a ticket or another key of theirs.</source>
        <translation>Nicht über eine Kette, die dieser Computer für diesen Schlüssel kennt. Mit einem Ticket oder einem anderen ihrer Schlüssel darf die Person es vielleicht.</translation>
    </message>
    <message>
        <source>See stile-cli space list and space choose.</source>
        <translation>Siehe stile-cli space list und space choose.</translation>
    </message>
    <message>
        <source>“%1” is retired. This is about “%2”, which replaces it.</source>
        <translation>„%1“ ist stillgelegt. Hier geht es um den Nachfolger „%2“.</translation>
    </message>
    <message>
        <source>There may be several files to write, so --out must be a folder that exists, or end in a slash to make one.</source>
        <translation>Es können mehrere Dateien entstehen, daher muss --out ein vorhandener Ordner sein oder mit einem Schrägstrich enden, um einen anzulegen.</translation>
    </message>
    <message>
        <source>To write there, add --section.</source>
        <translation>Um dort zu schreiben, fügen Sie --section hinzu.</translation>
    </message>
    <message>
        <source>This deletes all that is older in %1.</source>
        <translation>Das löscht alles Ältere an diesem Ort: %1.</translation>
    </message>
    <message>
        <source>Write the signed entry to a file; .snk and .drop give a drop, with the content.</source>
        <translation>Den unterschriebenen Eintrag in eine Datei schreiben; .snk und .drop ergeben ein Datenpaket samt Inhalt.</translation>
    </message>
    <message>
        <source>This brings them back.</source>
        <translation>Damit holen Sie die Person zurück.</translation>
    </message>
    <message>
        <source>This space is retired. These are its old invitations.</source>
        <translation>Dieser Raum ist stillgelegt. Das sind seine alten Einladungen.</translation>
    </message>
    <message>
        <source>viewer, contributor, editor, drop-off or custom; ends in three months by default.</source>
        <translation>viewer, contributor, editor, drop-off oder custom; endet standardmäßig in drei Monaten.</translation>
    </message>
    <message>
        <source>%1 cannot be kept: they are left behind, or hold nothing to take along.</source>
        <translation>%1 lässt sich nicht mitnehmen: Die Person bleibt zurück oder hat nichts, was mitkommen könnte.</translation>
    </message>
    <message>
        <source>Another owner gets their records in an envelope, so leave out --format.</source>
        <translation>Ein anderer Eigentümer bekommt seine Aufzeichnungen in einem Umschlag; lassen Sie daher --format weg.</translation>
    </message>
    <message>
        <source>Take along someone who would be left out; may be repeated.</source>
        <translation>Jemanden mitnehmen, der sonst zurückbliebe; mehrfach möglich.</translation>
    </message>
    <message>
        <source>Make someone a second owner. Only a move undoes it.</source>
        <translation>Jemanden zum zweiten Eigentümer machen. Nur ein Umzug macht das rückgängig.</translation>
    </message>
    <message>
        <source>Send your decisions about members to another owner, or to your other computer.</source>
        <translation>Ihre Entscheidungen über Mitglieder an einen anderen Eigentümer oder an Ihren anderen Computer senden.</translation>
    </message>
    <message>
        <source>Where a space was moved twice, say which of the new ones goes on.</source>
        <translation>Nach einem doppelten Umzug festlegen, welcher der neuen Räume weitergeführt wird.</translation>
    </message>
    <message>
        <source>They have no membership of that number. See stile-cli members.</source>
        <translation>Die Person hat keine Mitgliedschaft mit dieser Nummer. Siehe stile-cli members.</translation>
    </message>
    <message>
        <source>--membership needs a name.</source>
        <translation>Für --membership muss eine Person genannt sein.</translation>
    </message>
    <message>
        <source>To renew: %1</source>
        <translation>Zu verlängern: %1</translation>
    </message>
    <message>
        <source>Not renewed: %1: %2</source>
        <translation>Nicht verlängert: %1: %2</translation>
    </message>
    <message>
        <source>They have several memberships. Give the number of one with --membership; stile-cli members lists them.</source>
        <translation>Die Person hat mehrere Mitgliedschaften. Geben Sie mit --membership die Nummer einer davon an; stile-cli members listet sie auf.</translation>
    </message>
    <message>
        <source>Only this one, as members numbers them.</source>
        <translation>Nur diese Mitgliedschaft, mit der Nummer aus stile-cli members.</translation>
    </message>
    <message>
        <source>List each person once, with how they stand and what they hold.</source>
        <translation>Jede Person einmal auflisten, mit ihrem Stand und dem, was sie hat.</translation>
    </message>
    <message>
        <source>Only say who would be renewed, and who not and why.</source>
        <translation>Nur sagen, wessen Zugriff verlängert würde, wessen nicht und warum.</translation>
    </message>
    <message>
        <source>Give someone another role in place of the one they have. The end stays.</source>
        <translation>Jemandem eine andere Rolle anstelle der bisherigen geben. Das Ende bleibt.</translation>
    </message>
    <message>
        <source>Use the existing key in this file: 64 hex digits, or a secret from sneakerweb.</source>
        <translation>Den vorhandenen Schlüssel aus dieser Datei nutzen: 64 Hex-Ziffern oder ein Geheimnis aus sneakerweb.</translation>
    </message>
    <message>
        <source>Change the name of the identity in use.</source>
        <translation>Den Namen der verwendeten Identität ändern.</translation>
    </message>
    <message>
        <source>Save or rename someone, from their contact card, key or sneakerweb domain.</source>
        <translation>Eine Person anhand ihrer Kontaktkarte, ihres Schlüssels oder ihrer sneakerweb-Domain speichern oder umbenennen.</translation>
    </message>
    <message>
        <source>Let a new contact card take the place of someone&apos;s lost key.</source>
        <translation>Jemandes verlorenen Schlüssel durch eine neue Kontaktkarte ersetzen.</translation>
    </message>
    <message>
        <source>In sneakerweb: the domain whose clock it is.</source>
        <translation>In sneakerweb: die Domain, um deren Uhr es geht.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln weitere</numerusform>
            <numerusform>%Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>In %1, by its owner, %2:</source>
        <translation>%1, vom Eigentümer, %2:</translation>
    </message>
    <message>
        <source>By %1, in %2, %3:</source>
        <translation>Verfasser: %1; %2, %3:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s), %1: %2.</source>
        <translation>
            <numerusform>%Ln Datei, %1: %2.</numerusform>
            <numerusform>%Ln Dateien, %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>This replaces the whole site: all older files are deleted.</source>
        <translation>Das ersetzt die ganze Website: Alle älteren Dateien werden gelöscht.</translation>
    </message>
    <message>
        <source>This replaces the whole section: all older files are deleted.</source>
        <translation>Das ersetzt den ganzen Bereich: Alle älteren Dateien werden gelöscht.</translation>
    </message>
    <message>
        <source>The whole site is deleted.</source>
        <translation>Die ganze Website wird gelöscht.</translation>
    </message>
    <message>
        <source>The whole section is deleted.</source>
        <translation>Der ganze Bereich wird gelöscht.</translation>
    </message>
    <message>
        <source>Deleted or empty: %1.</source>
        <translation>Gelöscht oder leer: %1.</translation>
    </message>
    <message>
        <source>The content is missing for %1.</source>
        <translation>Der Inhalt fehlt für %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (is|are) dated ahead, and cannot be overwritten before then.</source>
        <translation>
            <numerusform>%Ln Eintrag ist vordatiert und lässt sich bis zu seinem Datum nicht überschreiben.</numerusform>
            <numerusform>%Ln Einträge sind vordatiert und lassen sich bis zu ihrem Datum nicht überschreiben.</numerusform>
        </translation>
    </message>
    <message>
        <source>This goes into your own section. You can also edit %1.</source>
        <translation>Das kommt in Ihren eigenen Bereich. Außerdem können Sie bearbeiten: %1.</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>die Datei hat sich beim Lesen geändert</translation>
    </message>
    <message>
        <source>it is in use as a passphrase file or another input</source>
        <translation>die Datei wird als Passphrase-Datei oder andere Eingabe verwendet</translation>
    </message>
    <message>
        <source>it cannot be read, so Stile cannot tell whether it holds a secret</source>
        <translation>die Datei lässt sich nicht lesen, daher weiß Stile nicht, ob sie ein Geheimnis enthält</translation>
    </message>
    <message>
        <source>that place belongs to Stile&apos;s own files</source>
        <translation>dieser Ort gehört zu Stiles eigenen Dateien</translation>
    </message>
    <message>
        <source>its folder is missing</source>
        <translation>der Ordner fehlt</translation>
    </message>
    <message>
        <source>its folder is read-only</source>
        <translation>der Ordner ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
        <source>a file is in the place of the folder</source>
        <translation>an der Stelle des Ordners liegt eine Datei</translation>
    </message>
    <message>
        <source>it is a backup, which may hold the only copy of a key</source>
        <translation>es ist eine Sicherung, die vielleicht die einzige Kopie eines Schlüssels enthält</translation>
    </message>
    <message>
        <source>it is a vault with secret keys</source>
        <translation>es ist ein Tresor mit geheimen Schlüsseln</translation>
    </message>
    <message>
        <source>it is a database, such as Stile keeps its records in</source>
        <translation>es ist eine Datenbank, wie Stile sie für seine Aufzeichnungen nutzt</translation>
    </message>
    <message>
        <source>it is a recovery sheet, which may hold the only copy of a key</source>
        <translation>es ist ein Notfallblatt, das vielleicht die einzige Kopie eines Schlüssels enthält</translation>
    </message>
    <message>
        <source>it holds a recovery phrase</source>
        <translation>die Datei enthält Sicherungswörter</translation>
    </message>
    <message>
        <source>it holds an app&apos;s secret key, of which Stile has no copy</source>
        <translation>die Datei enthält den geheimen Schlüssel einer App, von dem Stile keine Kopie hat</translation>
    </message>
    <message>
        <source>it holds a secret of a gate</source>
        <translation>die Datei enthält ein Geheimnis eines Gates</translation>
    </message>
    <message>
        <source>it holds what looks like a secret key</source>
        <translation>die Datei enthält etwas, das wie ein geheimer Schlüssel aussieht</translation>
    </message>
    <message>
        <source>In an open space a Contributor can only view, since everyone has a section of their own already. To let them add to yours, choose Editor.</source>
        <translation>In einem offenen Raum kann ein Mitwirkender nur ansehen, denn alle haben schon einen eigenen Bereich. Soll die Person zu Ihrem etwas hinzufügen, wählen Sie „Bearbeiter“.</translation>
    </message>
    <message>
        <source>Restored: your keys, spaces and people are back, as they were on %1. Nothing that was here was overwritten. The backup cannot know what you did after that day: whom you invited, whose access you ended, or whether you moved a space. Check that before you renew anyone.</source>
        <translation>Wiederhergestellt: Ihre Schlüssel, Räume und Kontakte sind zurück, mit dem Stand vom %1. Nichts, was hier war, wurde überschrieben. Die Sicherung kann nicht wissen, was Sie nach diesem Tag getan haben: wen Sie eingeladen haben, wessen Zugriff Sie beendet haben oder ob Sie mit einem Raum umgezogen sind. Prüfen Sie das, bevor Sie einen Zugriff verlängern.</translation>
    </message>
    <message>
        <source>%1 stays with the old space, and is closed to newcomers. Its members come along only if you choose them.</source>
        <translation>%1 bleibt beim alten Raum und wird für Neue geschlossen. Die Mitglieder kommen nur mit, wenn Sie sie auswählen.</translation>
    </message>
    <message>
        <source>More people may have joined by it than are listed. %1</source>
        <translation>Vielleicht sind darüber mehr Personen beigetreten, als aufgeführt sind. %1</translation>
    </message>
    <message>
        <source>%1 is still open on the old space. Close it when you can. %2</source>
        <translation>%1 ist im alten Raum noch offen. Schließen Sie den Link, sobald Sie können. %2</translation>
    </message>
    <message>
        <source>This changes nothing: they are an owner, and hold everything for good.</source>
        <translation>Das ändert nichts: Die Person ist Eigentümer und hat alles, für immer.</translation>
    </message>
    <message>
        <source>What is known here has run out already: it covers items dated until %1.</source>
        <translation>Der hier bekannte Zugriff ist schon abgelaufen: Er gilt für Einträge mit Datum bis %1.</translation>
    </message>
    <message>
        <source>Whoever has a copy of their ticket can use all that it gave.</source>
        <translation>Wer eine Kopie des Tickets dieser Person hat, kann alles nutzen, was es gegeben hat.</translation>
    </message>
    <message>
        <source>Others may also have given them access that Stile cannot see.</source>
        <translation>Auch andere können der Person Zugriff gegeben haben, den Stile nicht sieht.</translation>
    </message>
    <message>
        <source>Stile will not offer to renew this: %1</source>
        <translation>Stile wird nicht anbieten, dies zu verlängern: %1</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (moves|move)</source>
        <translation>
            <numerusform>%Ln zieht um</numerusform>
            <numerusform>%Ln ziehen um</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (stays|stay) behind</source>
        <translation>
            <numerusform>%Ln bleibt zurück</numerusform>
            <numerusform>%Ln bleiben zurück</numerusform>
        </translation>
    </message>
    <message>
        <source>got it from someone who will no longer have it</source>
        <translation>von jemandem erhalten, der es nicht mehr haben wird</translation>
    </message>
    <message>
        <source>came through a ticket that others use too</source>
        <translation>kam über ein Ticket, das auch andere nutzen</translation>
    </message>
    <message>
        <source>was left behind before</source>
        <translation>wurde schon früher zurückgelassen</translation>
    </message>
    <message>
        <source>not known to have come along in the last move</source>
        <translation>beim letzten Umzug nicht nachweislich mitgekommen</translation>
    </message>
    <message>
        <source>their access has ended, and taking them along renews it</source>
        <translation>der Zugriff ist abgelaufen, und Mitnehmen verlängert ihn</translation>
    </message>
    <message>
        <source>%1 is an owner.</source>
        <translation>%1 ist Eigentümer.</translation>
    </message>
    <message>
        <source>Send %1 the records of the new space. %2</source>
        <translation>Senden Sie die Aufzeichnungen des neuen Raums an %1. %2</translation>
    </message>
    <message>
        <source>Your apps came along. Hand them their new access under Apps.</source>
        <translation>Ihre Apps sind mitgekommen. Übergeben Sie ihnen den neuen Zugriff unter „Apps“.</translation>
    </message>
    <message>
        <source>This space goes on, and the other is retired. Look through the members: whoever was left behind in the other move may have access here, and whoever was invited there has none yet.</source>
        <translation>Dieser Raum wird weitergeführt, der andere ist stillgelegt. Sehen Sie die Mitglieder durch: Wer beim anderen Umzug zurückgelassen wurde, hat hier vielleicht Zugriff, und wer dort eingeladen wurde, hat noch keinen.</translation>
    </message>
    <message>
        <source>%1 has a new key. Invitations go to it from now on, and renewing gives it what they have; the old key keeps its access until that ends.</source>
        <translation>%1 hat einen neuen Schlüssel. Einladungen gehen ab jetzt an diesen, und beim Verlängern bekommt er, was die Person hat; der alte behält seinen Zugriff, bis dieser endet.</translation>
    </message>
    <message>
        <source>An owner can do all that you can, for good: view and edit everything, invite anyone, and even move the space without you. They get the space&apos;s key and the members&apos; records, with the names that you gave people. Only a move undoes it. To hand the space over, make them an owner and let them move it.</source>
        <translation>Ein Eigentümer kann alles, was Sie können, und zwar für immer: alles ansehen und bearbeiten, jeden einladen und sogar ohne Sie mit dem Raum umziehen. Die Person bekommt den Schlüssel des Raums und die Aufzeichnungen über die Mitglieder, samt den Namen, die Sie vergeben haben. Nur ein Umzug macht das rückgängig. Um den Raum zu übergeben, machen Sie die Person zum Eigentümer und lassen Sie sie damit umziehen.</translation>
    </message>
    <message>
        <source>Records of %1 for %2</source>
        <translation>Aufzeichnungen zu %1 für %2</translation>
    </message>
    <message>
        <source>%1 is an owner, and gets the space&apos;s key and the members&apos; records.</source>
        <translation>%1 ist Eigentümer und bekommt den Schlüssel des Raums und die Aufzeichnungen über die Mitglieder.</translation>
    </message>
    <message>
        <source>%1 gets the members&apos; records.</source>
        <translation>%1 bekommt die Aufzeichnungen über die Mitglieder.</translation>
    </message>
    <message>
        <source>left behind in a move</source>
        <translation>bei einem Umzug zurückgelassen</translation>
    </message>
    <message>
        <source>you chose not to renew them</source>
        <translation>Sie haben entschieden, nicht zu verlängern</translation>
    </message>
    <message>
        <source>two decisions about them differ</source>
        <translation>zwei Entscheidungen über die Person weichen voneinander ab</translation>
    </message>
    <message>
        <source>that is for %1, who let them in</source>
        <translation>zuständig ist, wer die Person hereingelassen hat: %1</translation>
    </message>
    <message>
        <source>it has no end</source>
        <translation>der Zugriff hat kein Ende</translation>
    </message>
    <message>
        <source>it ended on %1</source>
        <translation>der Zugriff endete am %1</translation>
    </message>
    <message>
        <source>it lasts until %1</source>
        <translation>der Zugriff gilt bis %1</translation>
    </message>
    <message>
        <source>another of their roles includes it</source>
        <translation>eine andere Rolle der Person schließt das ein</translation>
    </message>
    <message>
        <source>not known to have come along in the move</source>
        <translation>beim Umzug nicht nachweislich mitgekommen</translation>
    </message>
    <message>
        <source>no decision of yours is on record</source>
        <translation>von Ihnen ist keine Entscheidung verzeichnet</translation>
    </message>
    <message>
        <source>Stile does not know their key, so they get a new ticket, without a password.</source>
        <translation>Stile kennt den Schlüssel der Person nicht, daher bekommt sie ein neues Ticket, ohne Passwort.</translation>
    </message>
    <message>
        <source>You had chosen not to renew them. This undoes that.</source>
        <translation>Sie hatten entschieden, den Zugriff der Person nicht zu verlängern. Das heben Sie hiermit auf.</translation>
    </message>
    <message>
        <source>What they had cannot be taken back. It is not renewed or moved, and until it ends: %1</source>
        <translation>Was die Person hatte, lässt sich nicht zurücknehmen. Es wird nicht verlängert und zieht nicht mit um. Bis es endet, gilt: %1</translation>
    </message>
    <message>
        <source>Your records of “%1” include theirs now.</source>
        <translation>Ihre Aufzeichnungen zu „%1“ enthalten jetzt auch die des Absenders.</translation>
    </message>
    <message>
        <source>Members again: %1.</source>
        <translation>Wieder Mitglied: %1.</translation>
    </message>
    <message>
        <source>Not to be renewed: %1.</source>
        <translation>Nicht zu verlängern: %1.</translation>
    </message>
    <message>
        <source>Decisions about %1 differ. Until you decide again, only what both allow is renewed.</source>
        <translation>Die Entscheidungen über %1 weichen voneinander ab. Bis Sie neu entscheiden, wird nur verlängert, was beide erlauben.</translation>
    </message>
    <message>
        <source>You moved to this space from one that this computer does not know. If you restored an older backup, a space in it may be retired by now: renew nobody there.</source>
        <translation>Sie sind in diesen Raum aus einem umgezogen, den dieser Computer nicht kennt. Falls Sie eine ältere Sicherung wiederhergestellt haben, ist ein Raum daraus vielleicht inzwischen stillgelegt: Verlängern Sie dort keinen Zugriff.</translation>
    </message>
    <message>
        <source>They have access again, by this chain: %1.</source>
        <translation>Die Person hat wieder Zugriff, über diese Kette: %1.</translation>
    </message>
    <message>
        <source>%1 deleted %2, %3.</source>
        <translation>%1: gelöscht, %3. Betrifft: %2.</translation>
    </message>
    <message>
        <source>%1 replaced %2 with one item, %3.</source>
        <translation>%1: durch einen einzigen Eintrag ersetzt, %3. Betrifft: %2.</translation>
    </message>
    <message>
        <source>%1 deleted or emptied %2, %3.</source>
        <translation>%1: gelöscht oder geleert, %3. Betrifft: %2.</translation>
    </message>
    <message>
        <source>%1 wrote an item at %2, %3.</source>
        <translation>%1: Eintrag geschrieben, %3. Ort: %2.</translation>
    </message>
    <message>
        <source>That space was already moved to a different one. If you accept, you will have to choose between the two. Ask the owner first.</source>
        <translation>Dieser Raum ist schon in einen anderen umgezogen. Wenn Sie annehmen, müssen Sie zwischen beiden wählen. Fragen Sie zuerst den Eigentümer.</translation>
    </message>
    <message>
        <source>Sites from sneakerweb</source>
        <translation>Websites aus sneakerweb</translation>
    </message>
    <message>
        <source>Importing keeps who gave what to whom, and the names and dates of the pages, but no content.</source>
        <translation>Beim Importieren wird gespeichert, wer wem was gegeben hat, dazu Name und Datum der Seiten, aber kein Inhalt.</translation>
    </message>
    <message>
        <source>This makes you an owner of “%1”, with its key and its members&apos; records.</source>
        <translation>Damit werden Sie Eigentümer von „%1“, mit dem Schlüssel des Raums und den Aufzeichnungen über seine Mitglieder.</translation>
    </message>
    <message>
        <source>These are the sender&apos;s decisions about the members of “%1”. They join yours.</source>
        <translation>Das sind die Entscheidungen des Absenders über die Mitglieder von „%1“. Sie kommen zu Ihren hinzu.</translation>
    </message>
    <message>
        <source>“%1” is now called “%2”.</source>
        <translation>„%1“ heißt jetzt „%2“.</translation>
    </message>
    <message>
        <source>The owner took %1 along to “%2”.</source>
        <translation>Der Eigentümer hat %1 nach „%2“ mitgenommen.</translation>
    </message>
    <message>
        <source>Made %1 an owner of “%2”.</source>
        <translation>%1 zum Eigentümer von „%2“ gemacht.</translation>
    </message>
    <message>
        <source>Took in the members&apos; records of “%1” from %2.</source>
        <translation>Aufzeichnungen über die Mitglieder von „%1“ übernommen. Absender: %2.</translation>
    </message>
    <message>
        <source>Chose “%1” as the space that goes on.</source>
        <translation>„%1“ als den Raum gewählt, der weitergeführt wird.</translation>
    </message>
    <message>
        <source>Changed a role in “%1”. %2</source>
        <translation>Eine Rolle in „%1“ geändert. %2</translation>
    </message>
    <message>
        <source>%1: left behind, and back</source>
        <translation>%1: zurückgelassen und wieder da</translation>
    </message>
    <message>
        <source>Tell whoever let them in. If you want them back, invite them yourself.</source>
        <translation>Sagen Sie es dem, der die Person hereingelassen hat. Wenn Sie sie zurückhaben möchten, laden Sie sie selbst ein.</translation>
    </message>
    <message>
        <source>%1: access that you are not on record as giving</source>
        <translation>%1: Zugriff, dessen Vergabe durch Sie nicht verzeichnet ist</translation>
    </message>
    <message>
        <source>It is signed with your key. Either this computer has lost records, or someone else has that key.</source>
        <translation>Er ist mit Ihrem Schlüssel unterschrieben. Entweder hat dieser Computer Aufzeichnungen verloren, oder jemand anderes hat diesen Schlüssel.</translation>
    </message>
    <message>
        <source>If you gave it, renew them by name. If not, replace your key and move to a new space.</source>
        <translation>Wenn Sie ihn gegeben haben, verlängern Sie ihn gezielt für diese Person. Wenn nicht, ersetzen Sie Ihren Schlüssel und ziehen Sie in einen neuen Raum um.</translation>
    </message>
    <message>
        <source>%1: not to be renewed, but has access from someone else</source>
        <translation>%1: nicht zu verlängern, hat aber Zugriff von jemand anderem</translation>
    </message>
    <message>
        <source>Your decision does not reach this chain: %1.</source>
        <translation>Ihre Entscheidung wirkt nicht auf diese Kette: %1.</translation>
    </message>
    <message>
        <source>Ask whoever gave it not to renew it.</source>
        <translation>Bitten Sie die Person, die ihn gegeben hat, ihn nicht zu verlängern.</translation>
    </message>
    <message>
        <source>%1: two decisions that differ</source>
        <translation>%1: zwei abweichende Entscheidungen</translation>
    </message>
    <message>
        <source>Renew them, change their role, or end their access.</source>
        <translation>Verlängern oder beenden Sie den Zugriff der Person, oder ändern Sie ihre Rolle.</translation>
    </message>
    <message>
        <source>Invited</source>
        <translation>Eingeladen</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>Beigetreten</translation>
    </message>
    <message>
        <source>Left behind</source>
        <translation>Zurückgelassen</translation>
    </message>
    <message>
        <source>Let in by %1.</source>
        <translation>Hereingelassen durch %1.</translation>
    </message>
    <message>
        <source>An old key of theirs still holds access.</source>
        <translation>Ein alter Schlüssel der Person hat noch Zugriff.</translation>
    </message>
    <message>
        <source>They were a member before the move, and are not known to have come along.</source>
        <translation>Die Person war vor dem Umzug Mitglied; ob sie mitgekommen ist, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Their new key has nothing from you yet. Renewing gives it.</source>
        <translation>Der neue Schlüssel der Person hat noch nichts von Ihnen. Beim Verlängern bekommt er den Zugriff.</translation>
    </message>
    <message>
        <source>Two decisions about them were made without knowing of each other. Until you decide again, only what both allow is renewed.</source>
        <translation>Zwei Entscheidungen über die Person wurden unabhängig voneinander getroffen. Bis Sie neu entscheiden, wird nur verlängert, was beide erlauben.</translation>
    </message>
    <message>
        <source>%1 was left behind in a move on %2.</source>
        <translation>%1 wurde bei einem Umzug am %2 zurückgelassen.</translation>
    </message>
    <message>
        <source>%1, invited</source>
        <translation>%1, eingeladen</translation>
    </message>
    <message>
        <source>%1, joined</source>
        <translation>%1, beigetreten</translation>
    </message>
    <message>
        <source>View; may also edit</source>
        <translation>Ansehen; vielleicht auch bearbeiten</translation>
    </message>
    <message>
        <source>Edit; may also view</source>
        <translation>Bearbeiten; vielleicht auch ansehen</translation>
    </message>
    <message>
        <source>may use all that the ticket gave</source>
        <translation>kann vielleicht alles nutzen, was das Ticket gab</translation>
    </message>
    <message>
        <source>owns the domain</source>
        <translation>besitzt die Domain</translation>
    </message>
    <message numerus="yes">
        <source>Used for %Ln item(s), %1.</source>
        <translation>
            <numerusform>Für %Ln Eintrag genutzt, %1.</numerusform>
            <numerusform>Für %Ln Einträge genutzt, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Used to write %1, %2.</source>
        <translation>Genutzt, um %1 zu schreiben, %2.</translation>
    </message>
    <message numerus="yes">
        <source>Used for %Ln item(s), %2. The latest is %1.</source>
        <translation>
            <numerusform>Für %Ln Eintrag genutzt, %2. Der neueste ist %1.</numerusform>
            <numerusform>Für %Ln Einträge genutzt, %2. Der neueste ist %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>the account&apos;s address is all in lower case or all in capitals, but a signed message must have its checksum&apos;s mix of the two</source>
        <translation>die Adresse des Kontos ist ganz klein- oder ganz großgeschrieben, eine signierte Nachricht braucht aber die Groß- und Kleinschreibung ihrer Prüfsumme</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 MiB.</source>
        <translation>Entpackt ist es größer als %1 MiB.</translation>
    </message>
    <message>
        <source>It has more than %1 parts.</source>
        <translation>Es hat mehr als %1 Teile.</translation>
    </message>
    <message>
        <source>It has more than %1 pictures.</source>
        <translation>Es hat mehr als %1 Bilder.</translation>
    </message>
    <message>
        <source>It is packed more than %1 levels deep.</source>
        <translation>Es ist mehr als %1 Ebenen tief verpackt.</translation>
    </message>
    <message>
        <source>These are the records of a space, for one of its owners.</source>
        <translation>Das sind die Aufzeichnungen eines Raums, für einen seiner Eigentümer.</translation>
    </message>
    <message>
        <source>Records of a space from %1</source>
        <translation>Aufzeichnungen eines Raums (Absender: %1)</translation>
    </message>
    <message>
        <source>This is an archive of another kind than zip.</source>
        <translation>Das ist ein Archiv in einem anderen Format als ZIP.</translation>
    </message>
    <message>
        <source>%1 (retired, %2)</source>
        <translation>%1 (stillgelegt, %2)</translation>
    </message>
    <message>
        <source>dated %1</source>
        <translation>mit Datum %1</translation>
    </message>
    <message>
        <source>dated from %1 to %2</source>
        <translation>mit Datum vom %1 bis zum %2</translation>
    </message>
    <message>
        <source>%1 (this may be a day off)</source>
        <translation>%1 (kann um einen Tag abweichen)</translation>
    </message>
    <message>
        <source>%1 (calls themself “%2”)</source>
        <translation>%1 (nennt sich „%2“)</translation>
    </message>
    <message>
        <source>the owner of %1</source>
        <translation>Eigentümer von %1</translation>
    </message>
    <message>
        <source>This looks like a place on a computer. A folder is named from the top of the space, such as recipes/soups.</source>
        <translation>Das sieht aus wie ein Ort auf einem Computer. Ein Ordner wird von der obersten Ebene des Raums aus angegeben, etwa rezepte/suppen.</translation>
    </message>
    <message>
        <source>Access is given by folder, not by pattern: this means a folder with exactly that name.</source>
        <translation>Zugriff wird nach Ordner gegeben, nicht nach Muster: Gemeint ist damit ein Ordner mit genau diesem Namen.</translation>
    </message>
    <message>
        <source>Two slashes in a row mean a folder with an empty name between them.</source>
        <translation>Zwei Schrägstriche hintereinander bedeuten, dass dazwischen ein Ordner mit leerem Namen liegt.</translation>
    </message>
    <message>
        <source>sneakerweb does not write names like this. Type the folder as it is called on your computer.</source>
        <translation>sneakerweb schreibt Namen nicht so. Geben Sie den Ordner so ein, wie er auf Ihrem Computer heißt.</translation>
    </message>
    <message>
        <source>This is read as all folders.</source>
        <translation>Das wird als alle Ordner verstanden.</translation>
    </message>
    <message>
        <source>This is read as the folder “%1”.</source>
        <translation>Das wird als der Ordner „%1“ verstanden.</translation>
    </message>
    <message>
        <source>This is a bare key, domain or id, not access. Add it under People, or join a space with it.</source>
        <translation>Das ist nur ein Schlüssel, eine Domain oder eine Kennung, kein Zugriff. Fügen Sie es unter „Kontakte“ hinzu, oder treten Sie damit einem Raum bei.</translation>
    </message>
    <message>
        <source>This is a picture in which no QR code shows.</source>
        <translation>Das ist ein Bild, auf dem kein QR-Code zu sehen ist.</translation>
    </message>
    <message>
        <source>A mail filter has replaced an address here, and hides where it leads. If it was an invitation link, open it in a browser and copy the address that you arrive at.</source>
        <translation>Ein Mailfilter hat hier eine Adresse ersetzt und verbirgt, wohin sie führt. War es ein Einladungslink, öffnen Sie ihn im Browser und kopieren Sie die Adresse, bei der Sie ankommen.</translation>
    </message>
    <message>
        <source>This is or holds an archive or a document that is damaged or locked.</source>
        <translation>Das ist oder enthält ein Archiv oder Dokument, das beschädigt oder gesperrt ist.</translation>
    </message>
    <message>
        <source>There is not exactly one secret key in it: 64 hex digits, or 52 characters from sneakerweb.</source>
        <translation>Darin steht nicht genau ein geheimer Schlüssel: 64 Hex-Ziffern oder 52 Zeichen aus sneakerweb.</translation>
    </message>
    <message>
        <source>That is a domain or a public key. Stile needs the secret that goes with it.</source>
        <translation>Das ist eine Domain oder ein öffentlicher Schlüssel. Stile braucht das zugehörige Geheimnis.</translation>
    </message>
    <message>
        <source>The secret does not belong to the domain beside it. One of them is mistyped.</source>
        <translation>Das Geheimnis gehört nicht zu der Domain daneben. Eines von beiden enthält einen Tippfehler.</translation>
    </message>
    <message>
        <source>That is a secret key: show it to nobody. Give the domain or the public key instead.</source>
        <translation>Das ist ein geheimer Schlüssel: Zeigen Sie ihn niemandem. Geben Sie stattdessen die Domain oder den öffentlichen Schlüssel an.</translation>
    </message>
    <message>
        <source>“%1” names no folder. Name it from the top of the space, such as recipes/soups, or write / for all folders.</source>
        <translation>„%1“ bezeichnet keinen Ordner. Geben Sie ihn von der obersten Ebene des Raums aus an, etwa rezepte/suppen, oder schreiben Sie / für alle Ordner.</translation>
    </message>
    <message>
        <source>The folder is empty. Name one, or write / for all folders.</source>
        <translation>Es ist kein Ordner angegeben. Nennen Sie einen, oder schreiben Sie / für alle Ordner.</translation>
    </message>
    <message>
        <source>Stile is still reading the space.</source>
        <translation>Stile liest den Raum noch.</translation>
    </message>
    <message>
        <source>That is your own key, and you are still called “%1”. Nothing was changed.</source>
        <translation>Das ist Ihr eigener Schlüssel, und Sie heißen weiterhin „%1“. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>All sections of this space have the same clock.</source>
        <translation>Alle Bereiche dieses Raums haben dieselbe Uhr.</translation>
    </message>
    <message>
        <source>In an open space everyone can already edit their own section. To let them edit yours, choose Editor.</source>
        <translation>In einem offenen Raum können alle schon ihren eigenen Bereich bearbeiten. Soll die Person Ihren bearbeiten, wählen Sie „Bearbeiter“.</translation>
    </message>
    <message>
        <source>This space is retired, and gives nothing more. Use “%1”, which replaces it.</source>
        <translation>Dieser Raum ist stillgelegt und vergibt nichts mehr. Nutzen Sie den Nachfolger „%1“.</translation>
    </message>
    <message>
        <source>“%1” was moved twice, to two different spaces. Choose which of them goes on.</source>
        <translation>„%1“ ist zweimal umgezogen, in zwei verschiedene Räume. Wählen Sie, welcher davon weitergeführt wird.</translation>
    </message>
    <message>
        <source>There is nothing to choose: no other space takes the same one&apos;s place.</source>
        <translation>Es gibt nichts zu wählen: Kein anderer Raum ersetzt denselben Vorgänger.</translation>
    </message>
    <message>
        <source>%1 was left behind in a move. To bring them back, invite them.</source>
        <translation>%1 wurde bei einem Umzug zurückgelassen. Um die Person zurückzuholen, laden Sie sie ein.</translation>
    </message>
    <message>
        <source>That is for %1 to renew, who let them in. You can invite them yourself.</source>
        <translation>Verlängern muss das, wer die Person hereingelassen hat: %1. Sie können sie auch selbst einladen.</translation>
    </message>
    <message>
        <source>Two different new keys are on record for %1. Compare check codes, and replace their key again.</source>
        <translation>Für %1 sind zwei verschiedene neue Schlüssel verzeichnet. Vergleichen Sie die Prüfcodes, und ersetzen Sie den Schlüssel der Person noch einmal.</translation>
    </message>
    <message>
        <source>That key belongs to %1 already.</source>
        <translation>Dieser Schlüssel gehört schon %1.</translation>
    </message>
    <message>
        <source>This needs a person whose contact card you have, and %1 is none.</source>
        <translation>Dafür braucht es eine Person, deren Kontaktkarte Sie haben; auf %1 trifft das nicht zu.</translation>
    </message>
    <message>
        <source>Compare check codes with %1 first, by phone or in person.</source>
        <translation>Vergleichen Sie zuerst die Prüfcodes mit %1, am Telefon oder persönlich.</translation>
    </message>
    <message>
        <source>Records go only to another owner, or to your other computer.</source>
        <translation>Aufzeichnungen gehen nur an einen anderen Eigentümer oder an Ihren anderen Computer.</translation>
    </message>
    <message>
        <source>These records are sealed to someone else.</source>
        <translation>Diese Aufzeichnungen sind für jemand anderen verschlüsselt.</translation>
    </message>
    <message>
        <source>These records come neither from an owner of the space nor from a computer that you added as yours, so Stile does not take them.</source>
        <translation>Diese Aufzeichnungen kommen weder von einem Eigentümer des Raums noch von einem Computer, den Sie als Ihren hinzugefügt haben. Stile übernimmt sie daher nicht.</translation>
    </message>
    <message>
        <source>The link already lasts until %1. Stile does not shorten it.</source>
        <translation>Der Link gilt schon bis %1. Stile verkürzt ihn nicht.</translation>
    </message>
    <message>
        <source>your domain %1</source>
        <translation>Domain %1 (gehört Ihnen)</translation>
    </message>
    <message>
        <source>their own domain %1</source>
        <translation>Domain %1 (gehört der Person)</translation>
    </message>
    <message>
        <source>their own domain</source>
        <translation>Domain dieser Person</translation>
    </message>
    <message>
        <source>%1’s domain %2</source>
        <translation>Domain %2 von %1</translation>
    </message>
    <message>
        <source>the domain %1</source>
        <translation>Domain %1</translation>
    </message>
    <message>
        <source>everything in %1</source>
        <translation>alles in der %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in der %2</translation>
    </message>
    <message>
        <source>The dates may be a day off.</source>
        <translation>Die Datumsangaben können um einen Tag abweichen.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also view %1.</source>
        <translation>Mit dem Ticket, über das sie kam, kann die Person vielleicht auch %1 ansehen.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also edit %1.</source>
        <translation>Mit dem Ticket, über das sie kam, kann die Person vielleicht auch %1 bearbeiten.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also view %1 and edit %2.</source>
        <translation>Mit dem Ticket, über das sie kam, kann die Person vielleicht auch %1 ansehen und %2 bearbeiten.</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Eigentümer</translation>
    </message>
    <message>
        <source>Nobody is known here yet.</source>
        <translation>Hier ist noch niemand bekannt.</translation>
    </message>
    <message>
        <source>Change role…</source>
        <translation>Rolle ändern…</translation>
    </message>
    <message>
        <source>Invite them back…</source>
        <translation>Wieder einladen…</translation>
    </message>
    <message>
        <source>Send my decisions…</source>
        <translation>Meine Entscheidungen senden…</translation>
    </message>
    <message>
        <source>They lost their key…</source>
        <translation>Hat den Schlüssel verloren…</translation>
    </message>
    <message>
        <source>Make them an owner…</source>
        <translation>Zum Eigentümer machen…</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Send this as a file. Only they can read it, in their Stile.</source>
        <translation>Senden Sie das als Datei. Nur der Empfänger kann sie lesen, in seinem Stile.</translation>
    </message>
    <message>
        <source>Views, adds, changes and deletes in your section.</source>
        <translation>Sieht, ergänzt, ändert und löscht in Ihrem Bereich.</translation>
    </message>
    <message>
        <source>Paste a card or a domain</source>
        <translation>Karte oder Domain einfügen</translation>
    </message>
    <message>
        <source>%1 (left behind)</source>
        <translation>%1 (zurückgelassen)</translation>
    </message>
    <message>
        <source>Let only this run out</source>
        <translation>Nur dies auslaufen lassen</translation>
    </message>
    <message>
        <source>Gets a new ticket</source>
        <translation>Bekommt ein neues Ticket</translation>
    </message>
    <message>
        <source>Make %1 an owner of “%2”</source>
        <translation>%1 zum Eigentümer von „%2“ machen</translation>
    </message>
    <message>
        <source>Make them an owner</source>
        <translation>Zum Eigentümer machen</translation>
    </message>
    <message>
        <source>A new key for %1</source>
        <translation>Ein neuer Schlüssel für %1</translation>
    </message>
    <message>
        <source>This card takes the place of the key that they lost, in all your spaces. Anyone can send a card under their name, so phone them first.</source>
        <translation>Diese Karte ersetzt in allen Ihren Räumen den Schlüssel, den die Person verloren hat. Jeder kann eine Karte unter ihrem Namen schicken; rufen Sie die Person daher zuerst an.</translation>
    </message>
    <message>
        <source>Change the role of %1</source>
        <translation>Rolle von %1 ändern</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>Anstelle von</translation>
    </message>
    <message>
        <source>New role</source>
        <translation>Neue Rolle</translation>
    </message>
    <message>
        <source>Stile keeps a protected copy. Your own copy stays as it is, unprotected.</source>
        <translation>Stile behält eine geschützte Kopie. Ihre eigene Kopie bleibt, wie sie ist: ungeschützt.</translation>
    </message>
    <message>
        <source>Import a key</source>
        <translation>Schlüssel importieren</translation>
    </message>
    <message>
        <source>Paste it here</source>
        <translation>Hier einfügen</translation>
    </message>
    <message>
        <source>Bring the secret of a sneakerweb domain, or of a key from another Willow app. Stile can then invite people in its name.</source>
        <translation>Übernehmen Sie das Geheimnis einer sneakerweb-Domain oder eines Schlüssels aus einer anderen Willow-App. Stile kann dann in deren Namen Personen einladen.</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Geheimnis</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>You know this key as “%1”. Saving renames them.</source>
        <translation>Sie kennen diesen Schlüssel als „%1“. Beim Speichern wird die Person umbenannt.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>My domain&apos;s clock</source>
        <translation>Uhr meiner Domain</translation>
    </message>
    <message>
        <source>Diagnostic log</source>
        <translation>Diagnoseprotokoll</translation>
    </message>
    <message>
        <source>A text file for whoever helps you with a problem. It says when Stile started and what went wrong, and has no names, places of files or secrets. Stile sends it nowhere.</source>
        <translation>Eine Textdatei für die Person, die Ihnen bei einem Problem hilft. Darin steht, wann Stile gestartet wurde und was schiefging, aber keine Namen, Speicherorte oder Geheimnisse. Stile sendet sie nirgendwohin.</translation>
    </message>
    <message>
        <source>The log is saved as %1.</source>
        <translation>Das Protokoll ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Save the log…</source>
        <translation>Protokoll speichern…</translation>
    </message>
    <message>
        <source>Stile log</source>
        <translation>Stile-Protokoll</translation>
    </message>
    <message>
        <source>Diagnostic log…</source>
        <translation>Diagnoseprotokoll…</translation>
    </message>
    <message>
        <source>Each domain&apos;s owner decides about their own site.</source>
        <translation>Der Eigentümer jeder Domain entscheidet über die eigene Website.</translation>
    </message>
    <message>
        <source>Someone has a new key, which has nothing from you yet.</source>
        <translation>Jemand hat einen neuen Schlüssel, der noch nichts von Ihnen hat.</translation>
    </message>
    <message>
        <source>Go on with this one</source>
        <translation>Mit diesem weitermachen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln letter(s) (waits|wait) for you. See stile-cli letters.</source>
        <translation>
            <numerusform>%Ln Brief wartet auf Sie. Siehe stile-cli letters.</numerusform>
            <numerusform>%Ln Briefe warten auf Sie. Siehe stile-cli letters.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give only one of --yes, --bring-back and --watch.</source>
        <translation>Geben Sie nur eines von --yes, --bring-back und --watch an.</translation>
    </message>
    <message>
        <source>No space has a folder or a post box yet. See stile-cli folder add.</source>
        <translation>Noch hat kein Raum einen Ordner oder ein Postfach. Siehe stile-cli folder add.</translation>
    </message>
    <message>
        <source>stile-cli box tell writes a file for each member that says where it is.</source>
        <translation>stile-cli box tell schreibt für jedes Mitglied eine Datei, die sagt, wo es ist.</translation>
    </message>
    <message>
        <source>No letter has that number. See stile-cli letters.</source>
        <translation>Kein Brief hat diese Nummer. Siehe stile-cli letters.</translation>
    </message>
    <message>
        <source>The letter is dismissed.</source>
        <translation>Der Brief ist verworfen.</translation>
    </message>
    <message>
        <source>No letter waits for you.</source>
        <translation>Kein Brief wartet auf Sie.</translation>
    </message>
    <message>
        <source>Take in your changes, use the post box if there is one, and write what came.</source>
        <translation>Ihre Änderungen übernehmen, das Postfach nutzen, falls es eines gibt, und Angekommenes schreiben.</translation>
    </message>
    <message>
        <source>Most files are gone on purpose: delete them for everyone.</source>
        <translation>Die meisten Dateien fehlen mit Absicht: sie für alle löschen.</translation>
    </message>
    <message>
        <source>Most files are gone by mistake: ask for them again.</source>
        <translation>Die meisten Dateien fehlen aus Versehen: sie erneut anfordern.</translation>
    </message>
    <message>
        <source>Go on until Ctrl+C.</source>
        <translation>Weitermachen bis Strg+C.</translation>
    </message>
    <message>
        <source>Choose the post box: a shared folder, a WebDAV address or a Nextcloud share link. An address may be in a file.</source>
        <translation>Das Postfach wählen: ein geteilter Ordner, eine WebDAV-Adresse oder ein Nextcloud-Freigabelink. Eine Adresse kann in einer Datei stehen.</translation>
    </message>
    <message>
        <source>The address&apos;s password, in the file&apos;s first line.</source>
        <translation>Das Passwort der Adresse, in der ersten Zeile der Datei.</translation>
    </message>
    <message>
        <source>Say where the post box is.</source>
        <translation>Sagen, wo das Postfach ist.</translation>
    </message>
    <message>
        <source>Tell members who were invited earlier where the post box is.</source>
        <translation>Früher eingeladenen Mitgliedern mitteilen, wo das Postfach ist.</translation>
    </message>
    <message>
        <source>List the letters from the post box that wait for you, or answer one.</source>
        <translation>Die Briefe aus dem Postfach auflisten, die auf Sie warten, oder einen beantworten.</translation>
    </message>
    <message>
        <source>Accept the letter with this number.</source>
        <translation>Den Brief mit dieser Nummer annehmen.</translation>
    </message>
    <message>
        <source>Throw it away.</source>
        <translation>Ihn verwerfen.</translation>
    </message>
    <message>
        <source>See stile-cli folder add.</source>
        <translation>Siehe stile-cli folder add.</translation>
    </message>
    <message>
        <source>Here, that is stile-cli folder add.</source>
        <translation>Hier geht das mit stile-cli folder add.</translation>
    </message>
    <message>
        <source>Add --section.</source>
        <translation>Fügen Sie --section hinzu.</translation>
    </message>
    <message>
        <source>See stile-cli box set.</source>
        <translation>Siehe stile-cli box set.</translation>
    </message>
    <message>
        <source>--%1 needs a day in the past, or a span back such as 7d.</source>
        <translation>--%1 braucht einen Tag in der Vergangenheit oder eine Zeitspanne zurück, etwa 7d.</translation>
    </message>
    <message>
        <source>This ticket is a secret: anyone who holds it can use it.</source>
        <translation>Dieses Ticket ist ein Geheimnis: Jeder, der es hat, kann es nutzen.</translation>
    </message>
    <message>
        <source>“%1” is the folder of “%2”. The next sync or send shares what is in it.</source>
        <translation>„%1“ ist der Ordner von „%2“. Das nächste sync oder send teilt, was darin liegt.</translation>
    </message>
    <message>
        <source>Its content has not arrived yet.</source>
        <translation>Der Inhalt ist noch nicht angekommen.</translation>
    </message>
    <message>
        <source>No file is shared yet. stile-cli sync takes in what is in the folder.</source>
        <translation>Noch ist keine Datei geteilt. stile-cli sync übernimmt, was im Ordner liegt.</translation>
    </message>
    <message>
        <source>Name the file to write with --out.</source>
        <translation>Nennen Sie mit --out die Datei, die geschrieben werden soll.</translation>
    </message>
    <message>
        <source>Say whom it is for with --to.</source>
        <translation>Geben Sie mit --to an, für wen es ist.</translation>
    </message>
    <message>
        <source>A drop is not sealed: whoever has it can read all of it.</source>
        <translation>Ein Datenpaket ist nicht verschlüsselt: Wer es hat, kann alles darin lesen.</translation>
    </message>
    <message>
        <source>No version is known there.</source>
        <translation>Dort ist keine Version bekannt.</translation>
    </message>
    <message>
        <source>Give either --path or --by. --since belongs to --by.</source>
        <translation>Geben Sie entweder --path oder --by an. --since gehört zu --by.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Die Datei, die geschrieben wird.</translation>
    </message>
    <message>
        <source>A file, with the folders that it is in.</source>
        <translation>Eine Datei, mit den Ordnern, in denen sie liegt.</translation>
    </message>
    <message>
        <source>Keep a directory as the space&apos;s folder. It is made if it is missing.</source>
        <translation>Ein Verzeichnis als Ordner des Raums führen. Fehlt es, wird es angelegt.</translation>
    </message>
    <message>
        <source>In an open space: whose files it shows.</source>
        <translation>In einem offenen Raum: wessen Dateien er zeigt.</translation>
    </message>
    <message>
        <source>List the current files, as of the last sync.</source>
        <translation>Die aktuellen Dateien auflisten, mit dem Stand des letzten Abgleichs.</translation>
    </message>
    <message>
        <source>Write someone&apos;s invitation and all files that they may view into one sealed file.</source>
        <translation>Die Einladung einer Person und alle Dateien, die sie ansehen darf, in eine verschlüsselte Datei schreiben.</translation>
    </message>
    <message>
        <source>A name or a key.</source>
        <translation>Ein Name oder ein Schlüssel.</translation>
    </message>
    <message>
        <source>Write the current files as a plain Willow drop.</source>
        <translation>Die aktuellen Dateien als einfaches Willow-Datenpaket schreiben.</translation>
    </message>
    <message>
        <source>List the versions of the files, newest first.</source>
        <translation>Die Versionen der Dateien auflisten, die neuesten zuerst.</translation>
    </message>
    <message>
        <source>Bring back a file&apos;s earlier version, or undo what one person did.</source>
        <translation>Die frühere Version einer Datei zurückholen oder rückgängig machen, was eine Person getan hat.</translation>
    </message>
    <message>
        <source>A day, or a span back such as 7d. Default: 30 days back.</source>
        <translation>Ein Tag oder eine Zeitspanne zurück, etwa 7d. Standard: 30 Tage zurück.</translation>
    </message>
    <message>
        <source>Not up to date: %1. %2</source>
        <translation>Nicht aktuell: %1. %2</translation>
    </message>
    <message>
        <source>Not shared: %1. %2</source>
        <translation>Nicht geteilt: %1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s), most of the folder, (is|are) gone. stile-cli sync --yes deletes them for everyone; sync --bring-back asks for them again.</source>
        <translation>
            <numerusform>%Ln Datei, der Großteil des Ordners, fehlt. stile-cli sync --yes löscht sie für alle; sync --bring-back fordert sie erneut an.</numerusform>
            <numerusform>%Ln Dateien, der Großteil des Ordners, fehlen. stile-cli sync --yes löscht sie für alle; sync --bring-back fordert sie erneut an.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give either --to or --ticket. --label, --once and --password-file belong to a ticket.</source>
        <translation>Geben Sie entweder --to oder --ticket an. --label, --once und --password-file gehören zu einem Ticket.</translation>
    </message>
    <message>
        <source>--files writes one file for one person. Name it with --out.</source>
        <translation>--files schreibt eine Datei für eine Person. Nennen Sie die Datei mit --out.</translation>
    </message>
    <message>
        <source>It has a ticket in it, so whoever holds it can read the files.</source>
        <translation>Darin steckt ein Ticket: Wer diese Datei hat, kann also die Dateien lesen.</translation>
    </message>
    <message>
        <source>Give access. It can be passed on. Outside Stile it cannot be taken back before its end.</source>
        <translation>Zugriff geben. Er lässt sich weitergeben. Außerhalb von Stile lässt er sich vor seinem Ende nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>Close the ticket when the first person has joined by it.</source>
        <translation>Das Ticket schließen, sobald die erste Person darüber beigetreten ist.</translation>
    </message>
    <message>
        <source>Put the files that they may view into the same file.</source>
        <translation>Die Dateien, die die Person ansehen darf, in dieselbe Datei packen.</translation>
    </message>
    <message>
        <source>The old space is retired. The files in its folder come along; data in other Willow apps must be signed again.</source>
        <translation>Der alte Raum ist stillgelegt. Die Dateien in seinem Ordner kommen mit; Daten in anderen Willow-Apps müssen neu unterschrieben werden.</translation>
    </message>
    <message>
        <source>%1 is new, and has to be handed over:</source>
        <translation>%1 ist neu und muss übergeben werden:</translation>
    </message>
    <message>
        <source>%1 goes with the next files that you send them. stile-cli resend writes it alone.</source>
        <translation>%1 geht mit den nächsten Dateien mit, die Sie der Person senden. Einzeln geht es mit stile-cli resend.</translation>
    </message>
    <message>
        <source>--keep, --undo-since and --out belong to --now.</source>
        <translation>--keep, --undo-since und --out gehören zu --now.</translation>
    </message>
    <message>
        <source>Nothing was changed; these are the choices.

End it now (add --now): %1

Stop renewing (add --stop-renewing): %2

Move to a new space (space move --without): %3</source>
        <translation>Nichts wurde geändert; das sind die Möglichkeiten.

Jetzt beenden (mit --now): %1

Nicht mehr verlängern (mit --stop-renewing): %2

In einen neuen Raum umziehen (space move --without): %3</translation>
    </message>
    <message>
        <source>End someone&apos;s access, or say what can be done and when it takes effect.</source>
        <translation>Jemandes Zugriff beenden, oder sagen, was möglich ist und wann es wirkt.</translation>
    </message>
    <message>
        <source>End it now, by a stop notice.</source>
        <translation>Jetzt beenden, durch einen Sperrvermerk.</translation>
    </message>
    <message>
        <source>Give someone whom they let in an invitation from you; may be repeated.</source>
        <translation>Jemanden, den die Person hereingelassen hat, selbst einladen; mehrfach möglich.</translation>
    </message>
    <message>
        <source>Also undo their changes to files since a day, or a span back such as 7d.</source>
        <translation>Auch die Änderungen der Person an Dateien rückgängig machen, ab einem Tag oder für eine Zeitspanne zurück, etwa 7d.</translation>
    </message>
    <message>
        <source>Also write the stop notice to a file.</source>
        <translation>Den Sperrvermerk auch in eine Datei schreiben.</translation>
    </message>
    <message>
        <source>Import it again with --folder to get them.</source>
        <translation>Importieren Sie es erneut mit --folder, um sie zu bekommen.</translation>
    </message>
    <message>
        <source>Accept invitations, tickets, cards, receipts and stop notices, or take in bundles, drops and batches.</source>
        <translation>Einladungen, Tickets, Karten, Quittungen und Sperrvermerke annehmen oder Dateibündel, Datenpakete und Stapel übernehmen.</translation>
    </message>
    <message>
        <source>Keep this directory as the space&apos;s folder, for its files.</source>
        <translation>Dieses Verzeichnis als Ordner des Raums führen, für seine Dateien.</translation>
    </message>
    <message>
        <source>a stop notice has ended their access</source>
        <translation>ein Sperrvermerk hat den Zugriff der Person beendet</translation>
    </message>
    <message>
        <source>Changes of theirs that have not reached you are set aside for everyone.</source>
        <translation>Änderungen der Person, die Sie noch nicht erreicht haben, werden für alle beiseitegelegt.</translation>
    </message>
    <message>
        <source>That role of %1 is ended.</source>
        <translation>Diese Rolle von %1 ist beendet.</translation>
    </message>
    <message>
        <source>The access of %1 is ended.</source>
        <translation>Der Zugriff von %1 ist beendet.</translation>
    </message>
    <message>
        <source>So is what they passed on to %1.</source>
        <translation>Ebenso, was die Person an %1 weitergegeben hat.</translation>
    </message>
    <message>
        <source>You have invited %1 yourself instead.</source>
        <translation>Sie haben %1 stattdessen selbst eingeladen.</translation>
    </message>
    <message>
        <source>They could not be removed from %1, but no Stile honours what it gives them. %2</source>
        <translation>Die Person ließ sich nicht aus %1 entfernen, aber kein Stile erkennt an, was sie darüber bekommt. %2</translation>
    </message>
    <message>
        <source>The others hear of it through the post box, and need do nothing.</source>
        <translation>Die anderen erfahren es über das Postfach und müssen nichts tun.</translation>
    </message>
    <message>
        <source>The post box could not be reached. The others hear of it after your next sync.</source>
        <translation>Das Postfach war nicht erreichbar. Die anderen erfahren es nach Ihrem nächsten Abgleich.</translation>
    </message>
    <message>
        <source>The others hear of it with the next files that you send them, or from the stop notice as a file.</source>
        <translation>Die anderen erfahren es mit den nächsten Dateien, die Sie ihnen senden, oder durch den Sperrvermerk als Datei.</translation>
    </message>
    <message>
        <source>the post box</source>
        <translation>Postfach</translation>
    </message>
    <message>
        <source>“%1” has moved to a new space, and you with it. Your folder stays the same.</source>
        <translation>„%1“ ist in einen neuen Raum umgezogen, und Sie mit. Ihr Ordner bleibt derselbe.</translation>
    </message>
    <message>
        <source>Every invitation that you make from now on names it.</source>
        <translation>Jede Einladung, die Sie ab jetzt erstellen, nennt es.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln member(s) (was|were) invited before, and must be told where it is.</source>
        <translation>
            <numerusform>%Ln Mitglied wurde vorher eingeladen und muss erfahren, wo es ist.</numerusform>
            <numerusform>%Ln Mitglieder wurden vorher eingeladen und müssen erfahren, wo es ist.</numerusform>
        </translation>
    </message>
    <message>
        <source>The old box tells the members, and they follow. Leave it in place until they have.</source>
        <translation>Das alte Postfach sagt es den Mitgliedern, und sie folgen. Lassen Sie es bis dahin bestehen.</translation>
    </message>
    <message>
        <source>Post box of %1 for %2</source>
        <translation>Postfach von %1 für %2</translation>
    </message>
    <message>
        <source>This tells their Stile where the post box is. Only they can read its address.</source>
        <translation>Das sagt dem Stile der Person, wo das Postfach ist. Nur sie kann die Adresse lesen.</translation>
    </message>
    <message>
        <source>The post box is at %1.</source>
        <translation>Das Postfach liegt bei %1.</translation>
    </message>
    <message>
        <source>The post box is the folder “%1”.</source>
        <translation>Das Postfach ist der Ordner „%1“.</translation>
    </message>
    <message>
        <source>it is not a folder</source>
        <translation>das ist kein Ordner</translation>
    </message>
    <message>
        <source>it holds all of your personal files. Choose a folder inside it</source>
        <translation>darin liegen alle Ihre persönlichen Dateien. Wählen Sie einen Ordner darin</translation>
    </message>
    <message>
        <source>Stile keeps its own records and keys there</source>
        <translation>Stile bewahrt dort seine eigenen Aufzeichnungen und Schlüssel auf</translation>
    </message>
    <message>
        <source>it overlaps with the folder of “%1”</source>
        <translation>er überschneidet sich mit dem Ordner von „%1“</translation>
    </message>
    <message>
        <source>it overlaps with the post box of “%1”</source>
        <translation>er überschneidet sich mit dem Postfach von „%1“</translation>
    </message>
    <message>
        <source>a day after the year 9999</source>
        <translation>Tag X nach dem Jahr 9999</translation>
    </message>
    <message>
        <source>Deleted by %1 on %2.</source>
        <translation>Gelöscht von %1 am %2.</translation>
    </message>
    <message>
        <source>Saved by %1 on %2, %3.</source>
        <translation>Gespeichert von %1 am %2, %3.</translation>
    </message>
    <message>
        <source>Set aside, because their access was ended.</source>
        <translation>Beiseitegelegt, weil der Zugriff der Person beendet wurde.</translation>
    </message>
    <message>
        <source>It is dated ahead, and waits for that day.</source>
        <translation>Die Version ist vordatiert und wartet auf diesen Tag.</translation>
    </message>
    <message>
        <source>This is the present version.</source>
        <translation>Das ist die aktuelle Version.</translation>
    </message>
    <message>
        <source>Its content is not on this computer.</source>
        <translation>Der Inhalt ist nicht auf diesem Computer.</translation>
    </message>
    <message>
        <source>%1 came with a ticket that was for one person, and was used already. They get nothing more unless you invite them.</source>
        <translation>%1 kam mit einem Ticket, das für eine Person gedacht und schon benutzt war. Die Person bekommt nichts mehr, außer Sie laden sie ein.</translation>
    </message>
    <message>
        <source>Access to “%1” was ended for %2.</source>
        <translation>Der Zugriff auf „%1“ wurde für %2 beendet.</translation>
    </message>
    <message numerus="yes">
        <source>It adds %Ln file(s): %1.</source>
        <translation>
            <numerusform>Das fügt %Ln Datei hinzu: %1.</numerusform>
            <numerusform>Das fügt %Ln Dateien hinzu: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln file(s): %1.</source>
        <translation>
            <numerusform>Das ändert %Ln Datei: %1.</numerusform>
            <numerusform>Das ändert %Ln Dateien: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It deletes %Ln file(s): %1.</source>
        <translation>
            <numerusform>Das löscht %Ln Datei: %1.</numerusform>
            <numerusform>Das löscht %Ln Dateien: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>What it replaces or deletes stays in history for 30 days.</source>
        <translation>Was dabei ersetzt oder gelöscht wird, bleibt 30 Tage im Verlauf.</translation>
    </message>
    <message>
        <source>It changes no file.</source>
        <translation>Das ändert keine Datei.</translation>
    </message>
    <message>
        <source>Checking the signatures…</source>
        <translation>Unterschriften werden geprüft…</translation>
    </message>
    <message>
        <source>Receiving the files…</source>
        <translation>Dateien werden empfangen…</translation>
    </message>
    <message numerus="yes">
        <source>Shared %Ln change(s) of yours.</source>
        <translation>
            <numerusform>%Ln Änderung von Ihnen geteilt.</numerusform>
            <numerusform>%Ln Änderungen von Ihnen geteilt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) of yours (is|are) ready to send.</source>
        <translation>
            <numerusform>%Ln Änderung von Ihnen ist bereit zum Senden.</numerusform>
            <numerusform>%Ln Änderungen von Ihnen sind bereit zum Senden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (was|were) added, changed or deleted here.</source>
        <translation>
            <numerusform>%Ln Datei wurde hier hinzugefügt, geändert oder gelöscht.</numerusform>
            <numerusform>%Ln Dateien wurden hier hinzugefügt, geändert oder gelöscht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared.</source>
        <translation>
            <numerusform>%Ln Datei ist nicht geteilt.</numerusform>
            <numerusform>%Ln Dateien sind nicht geteilt.</numerusform>
        </translation>
    </message>
    <message>
        <source>All is up to date.</source>
        <translation>Alles ist aktuell.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>“%1” was refused. %2</source>
        <translation>„%1“ wurde abgelehnt. %2</translation>
    </message>
    <message>
        <source>Waiting for the previous sync to finish…</source>
        <translation>Warten, bis der letzte Abgleich fertig ist…</translation>
    </message>
    <message>
        <source>it would be in the shared folder itself</source>
        <translation>die Datei läge im geteilten Ordner selbst</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln file(s), %1.</source>
        <translation>
            <numerusform>Enthalten ist %Ln Datei, %1.</numerusform>
            <numerusform>Enthalten sind %Ln Dateien, %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The content of %Ln more has not reached this computer.</source>
        <translation>
            <numerusform>Der Inhalt von %Ln weiteren hat diesen Computer nicht erreicht.</numerusform>
            <numerusform>Der Inhalt von %Ln weiteren hat diesen Computer nicht erreicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>They must open their ticket first. Whoever has that ticket can open these files.</source>
        <translation>Die Person muss zuerst ihr Ticket öffnen. Wer dieses Ticket hat, kann diese Dateien öffnen.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a space&apos;s files, for a person</comment>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>Writing the files…</source>
        <translation>Dateien werden geschrieben…</translation>
    </message>
    <message>
        <source>%1&apos;s version</source>
        <comment>in a file&apos;s name</comment>
        <translation>Version von %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) back.</source>
        <translation>
            <numerusform>%Ln Datei ist wieder da.</numerusform>
            <numerusform>%Ln Dateien sind wieder da.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added (is|are) in history now.</source>
        <translation>
            <numerusform>%Ln Datei, die die Person hinzugefügt hat, ist jetzt im Verlauf.</numerusform>
            <numerusform>%Ln Dateien, die die Person hinzugefügt hat, sind jetzt im Verlauf.</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer does not have the earlier content of %1. Another member&apos;s may.</source>
        <translation>Dieser Computer hat den früheren Inhalt von %1 nicht. Vielleicht hat ihn der eines anderen Mitglieds.</translation>
    </message>
    <message>
        <source>You may not edit %1.</source>
        <translation>Sie dürfen %1 nicht bearbeiten.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>Whoever uses the post box gets this through it, at the next sync.</source>
        <translation>Wer das Postfach nutzt, bekommt das beim nächsten Abgleich darüber.</translation>
    </message>
    <message>
        <source>Its folder stays as it is, and is no longer kept up to date. The earlier versions of its files are deleted.</source>
        <translation>Sein Ordner bleibt, wie er ist, und wird nicht mehr aktuell gehalten. Die früheren Versionen seiner Dateien werden gelöscht.</translation>
    </message>
    <message>
        <source>Takes effect once the others use the new space. Everyone else gets a new invitation from you. This person keeps their access to the old space, and whatever they have seen. The files in its folder come along; other apps must save their data again there.</source>
        <translation>Wirkt, sobald die anderen den neuen Raum nutzen. Alle anderen bekommen von Ihnen eine neue Einladung. Diese Person behält ihren Zugriff auf den alten Raum und alles, was sie gesehen hat. Die Dateien in seinem Ordner kommen mit; andere Apps müssen ihre Daten dort neu speichern.</translation>
    </message>
    <message>
        <source>their access was ended, and taking them along gives it back</source>
        <translation>der Zugriff wurde beendet, und Mitnehmen gibt ihn zurück</translation>
    </message>
    <message>
        <source>%1 did not get their access through this person, and keeps it anyway.</source>
        <translation>%1 hat den Zugriff nicht über diese Person bekommen und behält ihn ohnehin.</translation>
    </message>
    <message>
        <source>This also closes %1, which they came through. Whoever has joined by it so far stays.</source>
        <translation>Das schließt auch, worüber die Person gekommen ist: %1. Wer bisher darüber beigetreten ist, bleibt.</translation>
    </message>
    <message>
        <source>Each member&apos;s Stile that hears of this stops honouring this role of %1, and all that they passed on from it.</source>
        <translation>Bei jedem Mitglied, das davon erfährt, erkennt Stile diese Rolle von %1 nicht mehr an, und auch nichts, was daraus weitergegeben wurde.</translation>
    </message>
    <message>
        <source>Each member&apos;s Stile that hears of this stops sending files to %1 and takes no more changes from them.</source>
        <translation>Bei jedem Mitglied, das davon erfährt, sendet Stile keine Dateien mehr an %1 und nimmt von der Person keine Änderungen mehr an.</translation>
    </message>
    <message>
        <source>They keep what they have, a member who has not heard yet may still send them more, and other Willow apps ignore it.</source>
        <translation>Die Person behält, was sie hat; ein Mitglied, das noch nichts davon weiß, sendet ihr vielleicht noch mehr; und andere Willow-Apps beachten es nicht.</translation>
    </message>
    <message>
        <source>You cannot view all that they could edit. What they wrote and you have not seen is set aside for everyone.</source>
        <translation>Sie können nicht alles ansehen, was die Person bearbeiten konnte. Was sie geschrieben hat und Sie nicht gesehen haben, wird für alle beiseitegelegt.</translation>
    </message>
    <message>
        <source>Some of their access came from someone else, and stays. Only that person or an owner can end it.</source>
        <translation>Ein Teil des Zugriffs kam von jemand anderem und bleibt. Nur wer ihn gegeben hat oder ein Eigentümer kann ihn beenden.</translation>
    </message>
    <message>
        <source>%1 has joined. Their ticket works no more.</source>
        <translation>%1 ist beigetreten. Das Ticket funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>The ticket for %1 could not be closed yet. %2</source>
        <translation>Das Ticket für %1 ließ sich noch nicht schließen. %2</translation>
    </message>
    <message>
        <source>“%1” uses the new post box from now on.</source>
        <translation>„%1“ nutzt ab jetzt das neue Postfach.</translation>
    </message>
    <message>
        <source>The stop notice is taken in.</source>
        <translation>Der Sperrvermerk ist übernommen.</translation>
    </message>
    <message>
        <source>The files were not taken, since the space has no folder here.</source>
        <translation>Die Dateien wurden nicht übernommen, weil der Raum hier keinen Ordner hat.</translation>
    </message>
    <message>
        <source>It replaces “%1”: that space&apos;s owner has signed to say so. Its folder goes on as it is. Data in other Willow apps has to be signed again.</source>
        <translation>Er ersetzt „%1“: Das hat der Eigentümer jenes Raums mit seiner Unterschrift bestätigt. Der Ordner wird unverändert weitergeführt. Daten in anderen Willow-Apps müssen neu unterschrieben werden.</translation>
    </message>
    <message>
        <source>The files travel, sealed, through a post box at %1. Stile contacts it only once you accept.</source>
        <translation>Die Dateien werden verschlüsselt über ein Postfach bei %1 übertragen. Stile spricht es erst an, wenn Sie annehmen.</translation>
    </message>
    <message>
        <source>A new post box</source>
        <translation>Ein neues Postfach</translation>
    </message>
    <message>
        <source>It has files in it, which the password opens too.</source>
        <translation>Es enthält Dateien, die das Passwort ebenfalls öffnet.</translation>
    </message>
    <message>
        <source>Files for “%1”</source>
        <translation>Dateien für „%1“</translation>
    </message>
    <message>
        <source>A stop notice</source>
        <translation>Ein Sperrvermerk</translation>
    </message>
    <message>
        <source>%1 has let someone back in to “%2”.</source>
        <translation>%1 hat jemanden wieder in „%2“ hereingelassen.</translation>
    </message>
    <message>
        <source>%1 has ended a role or closed a ticket in “%2”.</source>
        <translation>%1 hat in „%2“ eine Rolle beendet oder ein Ticket geschlossen.</translation>
    </message>
    <message>
        <source>%1 has ended the access of %2 to “%3”.</source>
        <translation>%1 hat den Zugriff von %2 auf „%3“ beendet.</translation>
    </message>
    <message>
        <source>The files go into the folder of “%1”.</source>
        <translation>Die Dateien kommen in den Ordner von „%1“.</translation>
    </message>
    <message>
        <source>Ended the access of %1 to “%2”.</source>
        <translation>Den Zugriff von %1 auf „%2“ beendet.</translation>
    </message>
    <message>
        <source>Took in a stop notice for “%1” from %2.</source>
        <translation>Einen Sperrvermerk für „%1“ übernommen. Absender: %2.</translation>
    </message>
    <message>
        <source>Set the post box of “%1” to %2.</source>
        <translation>Das Postfach von „%1“ auf %2 gesetzt.</translation>
    </message>
    <message>
        <source>Received changes to the files of “%1”.</source>
        <translation>Änderungen an den Dateien von „%1“ erhalten.</translation>
    </message>
    <message>
        <source>Learnt of more access to “%1”.</source>
        <translation>Von weiterem Zugriff auf „%1“ erfahren.</translation>
    </message>
    <message>
        <source>They came through %1 after it had been used, and have no access. If you know them, invite them.</source>
        <translation>Die Person kam über %1, als es schon benutzt war, und hat keinen Zugriff. Wenn Sie sie kennen, laden Sie sie ein.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln grant(s) (is|are) known; in date today: %1. Outside Stile, access cannot be taken back, and its dates limit which items it covers, not when it is used.</source>
        <translation>
            <numerusform>%Ln Berechtigung ist bekannt; heute gültig: %1. Außerhalb von Stile lässt sich Zugriff nicht zurücknehmen, und sein Zeitraum begrenzt, für welche Einträge er gilt, nicht wann er genutzt wird.</numerusform>
            <numerusform>%Ln Berechtigungen sind bekannt; heute gültig: %1. Außerhalb von Stile lässt sich Zugriff nicht zurücknehmen, und sein Zeitraum begrenzt, für welche Einträge er gilt, nicht wann er genutzt wird.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sealing the files…</source>
        <translation>Dateien werden verschlüsselt…</translation>
    </message>
    <message>
        <source>Reading the post box…</source>
        <translation>Postfach wird gelesen…</translation>
    </message>
    <message>
        <source>Hidden files are not shared.</source>
        <translation>Versteckte Dateien werden nicht geteilt.</translation>
    </message>
    <message>
        <source>It is a link or a device. Only files and folders are shared.</source>
        <translation>Das ist eine Verknüpfung oder ein Gerät. Nur Dateien und Ordner werden geteilt.</translation>
    </message>
    <message>
        <source>It cannot be read.</source>
        <translation>Die Datei lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>It is still being written. Stile will try again.</source>
        <translation>Die Datei wird noch geschrieben. Stile versucht es erneut.</translation>
    </message>
    <message>
        <source>It is larger than 250 GB, which is Stile&apos;s limit.</source>
        <translation>Die Datei ist größer als 250 GB; das ist Stiles Obergrenze.</translation>
    </message>
    <message>
        <source>Its name and those of its folders are too long together.</source>
        <translation>Der Name der Datei und die ihrer Ordner sind zusammen zu lang.</translation>
    </message>
    <message>
        <source>Another file here has the same name, spelt differently. Rename one.</source>
        <translation>Eine andere Datei hier hat denselben Namen in anderer Schreibweise. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>You may not edit here. Your version stays on this computer.</source>
        <translation>Sie dürfen hier nicht bearbeiten. Ihre Version bleibt auf diesem Computer.</translation>
    </message>
    <message>
        <source>Your access does not cover today. Your version stays on this computer.</source>
        <translation>Ihr Zugriff gilt nicht für heute. Ihre Version bleibt auf diesem Computer.</translation>
    </message>
    <message>
        <source>Your access was ended. Your version stays on this computer.</source>
        <translation>Ihr Zugriff wurde beendet. Ihre Version bleibt auf diesem Computer.</translation>
    </message>
    <message>
        <source>You may not delete it for the others. It comes back with the next files.</source>
        <translation>Sie dürfen die Datei nicht für die anderen löschen. Sie kommt mit den nächsten Dateien zurück.</translation>
    </message>
    <message>
        <source>It is gone with most other files. The others keep it until you confirm.</source>
        <translation>Die Datei fehlt, wie die meisten anderen auch. Die übrigen Mitglieder behalten sie, bis Sie bestätigen.</translation>
    </message>
    <message>
        <source>It is your own version of a file that you may not edit.</source>
        <translation>Das ist Ihre eigene Version einer Datei, die Sie nicht bearbeiten dürfen.</translation>
    </message>
    <message>
        <source>It is open in another program, or something is in its place. Stile will try again.</source>
        <translation>Die Datei ist in einem anderen Programm geöffnet, oder etwas liegt an ihrer Stelle. Stile versucht es erneut.</translation>
    </message>
    <message>
        <source>my version</source>
        <comment>in a file&apos;s name</comment>
        <translation>meine Version</translation>
    </message>
    <message>
        <source>Looking for changes…</source>
        <translation>Änderungen werden gesucht…</translation>
    </message>
    <message>
        <source>Putting the files in place…</source>
        <translation>Dateien werden abgelegt…</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Dateien werden gelesen…</translation>
    </message>
    <message>
        <source>it is on another drive</source>
        <translation>der Ort liegt auf einem anderen Laufwerk</translation>
    </message>
    <message>
        <source>This stop notice is forged, damaged, or from a newer version.</source>
        <translation>Dieser Sperrvermerk ist gefälscht, beschädigt oder aus einer neueren Version.</translation>
    </message>
    <message>
        <source>It is incomplete: the end of the file is missing. Ask for it again, or wait until it has been copied.</source>
        <translation>Die Datei ist unvollständig: Ihr Ende fehlt. Bitten Sie erneut darum, oder warten Sie, bis sie fertig kopiert ist.</translation>
    </message>
    <message>
        <source>It is damaged: something in it was changed on the way. Ask for it to be sent again.</source>
        <translation>Die Datei ist beschädigt: Unterwegs wurde etwas darin verändert. Lassen Sie sie sich erneut senden.</translation>
    </message>
    <message>
        <source>That is neither a folder nor a web address. Paste the whole address, beginning with https://.</source>
        <translation>Das ist weder ein Ordner noch eine Webadresse. Fügen Sie die ganze Adresse ein, beginnend mit https://.</translation>
    </message>
    <message>
        <source>The connection to %1 would not be encrypted, and others could read its password. Use an address that begins with https://.</source>
        <translation>Die Verbindung zu %1 wäre nicht verschlüsselt, und andere könnten das Passwort mitlesen. Nutzen Sie eine Adresse, die mit https:// beginnt.</translation>
    </message>
    <message>
        <source>“%1” changed while it was being read. Try again.</source>
        <translation>„%1“ hat sich beim Lesen geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>That is past Stile&apos;s limits of 2,000,000 files in a folder and 250 GB in a file.</source>
        <translation>Das überschreitet Stiles Obergrenzen von 2.000.000 Dateien pro Ordner und 250 GB pro Datei.</translation>
    </message>
    <message>
        <source>“%1” has no folder on this computer yet.</source>
        <translation>„%1“ hat auf diesem Computer noch keinen Ordner.</translation>
    </message>
    <message>
        <source>“%1” cannot be a space&apos;s folder: %2.</source>
        <translation>„%1“ kann nicht der Ordner eines Raums sein: %2.</translation>
    </message>
    <message>
        <source>This space already has the folder “%1”. To keep it elsewhere, move that folder, and then choose it in its new place.</source>
        <translation>Dieser Raum hat schon den Ordner „%1“. Soll er woanders liegen, verschieben Sie ihn und wählen Sie ihn dann am neuen Ort.</translation>
    </message>
    <message>
        <source>In an open space a folder shows one person&apos;s files. Say whose.</source>
        <translation>In einem offenen Raum zeigt ein Ordner die Dateien einer Person. Geben Sie an, wessen.</translation>
    </message>
    <message>
        <source>The folder “%1” is not there, so Stile has paused. Nothing was deleted for anyone. Plug its drive in, or choose the folder again.</source>
        <translation>Der Ordner „%1“ ist nicht da, deshalb pausiert Stile. Für niemanden wurde etwas gelöscht. Schließen Sie sein Laufwerk an, oder wählen Sie den Ordner erneut.</translation>
    </message>
    <message>
        <source>Another Stile is working on this folder. Try again when it has finished.</source>
        <translation>Ein anderes Stile arbeitet gerade an diesem Ordner. Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
        <source>Stile&apos;s list of this space&apos;s files is damaged. The files themselves are not touched. Choose the folder again, and Stile makes a new list.</source>
        <translation>Stiles Liste der Dateien dieses Raums ist beschädigt. Die Dateien selbst sind unberührt. Wählen Sie den Ordner erneut, dann erstellt Stile eine neue Liste.</translation>
    </message>
    <message>
        <source>The files need %1, and there is not that much room for “%2”. Nothing was written there. Make room, and try again.</source>
        <translation>Die Dateien brauchen %1, und so viel Platz gibt es für „%2“ nicht. Dort wurde nichts geschrieben. Schaffen Sie Platz und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>These files were sealed for someone else, or for a key or a ticket that is not on this computer. If you were sent a ticket, open that first.</source>
        <translation>Diese Dateien wurden für jemand anderen verschlüsselt, oder für einen Schlüssel oder ein Ticket, das nicht auf diesem Computer ist. Haben Sie ein Ticket bekommen, öffnen Sie es zuerst.</translation>
    </message>
    <message>
        <source>These files belong to a space that you have not joined. Open your invitation first.</source>
        <translation>Diese Dateien gehören zu einem Raum, dem Sie nicht beigetreten sind. Öffnen Sie zuerst Ihre Einladung.</translation>
    </message>
    <message>
        <source>These files were sent before the move to “%1”. Ask the sender to open their new invitation, and to send them again.</source>
        <translation>Diese Dateien wurden vor dem Umzug nach „%1“ gesendet. Bitten Sie den Absender, seine neue Einladung zu öffnen und die Dateien erneut zu senden.</translation>
    </message>
    <message>
        <source>Stile knows of no access that %1 has here now, so there is nothing to send them.</source>
        <translation>Stile kennt keinen Zugriff, den %1 hier derzeit hat; es gibt also nichts zu senden.</translation>
    </message>
    <message>
        <source>There is no earlier version on this computer to bring back.</source>
        <translation>Auf diesem Computer gibt es keine frühere Version zum Zurückholen.</translation>
    </message>
    <message>
        <source>“%1” has no post box.</source>
        <translation>„%1“ hat kein Postfach.</translation>
    </message>
    <message>
        <source>This space&apos;s post box is a shared folder. Show Stile where that folder is on this computer.</source>
        <translation>Das Postfach dieses Raums ist ein geteilter Ordner. Zeigen Sie Stile, wo er auf diesem Computer liegt.</translation>
    </message>
    <message>
        <source>The post box cannot be inside a space&apos;s folder or Stile&apos;s own, nor hold one.</source>
        <translation>Das Postfach darf weder im Ordner eines Raums oder in Stiles eigenem liegen noch einen davon enthalten.</translation>
    </message>
    <message>
        <source>Only an owner can change the post box.</source>
        <translation>Nur ein Eigentümer kann das Postfach ändern.</translation>
    </message>
    <message>
        <source>%1 does not answer as a WebDAV folder does. Check the address; a Nextcloud link must allow uploading and editing.</source>
        <translation>%1 antwortet nicht wie ein WebDAV-Ordner. Prüfen Sie die Adresse; ein Nextcloud-Link muss Hochladen und Bearbeiten erlauben.</translation>
    </message>
    <message>
        <source>The post box at %1 is out of reach (%2). Your changes are kept, and go when it is back.</source>
        <translation>Das Postfach bei %1 ist nicht erreichbar (%2). Ihre Änderungen bleiben erhalten und werden gesendet, sobald es wieder da ist.</translation>
    </message>
    <message>
        <source>%1 refuses access to the post box. Its link or password may have changed, or it may not allow editing.</source>
        <translation>%1 verweigert den Zugriff auf das Postfach. Vielleicht hat sich der Link oder das Passwort geändert, oder Bearbeiten ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>The post box at %1 is full. Your changes are kept, and go when it has room.</source>
        <translation>Das Postfach bei %1 ist voll. Ihre Änderungen bleiben erhalten und werden gesendet, sobald Platz ist.</translation>
    </message>
    <message>
        <source>The post box at %1 is busy. Stile will try again later.</source>
        <translation>Das Postfach bei %1 ist ausgelastet. Stile versucht es später erneut.</translation>
    </message>
    <message>
        <source>%1 sends Stile on to another place (%2), which it does not follow. An owner can set the post box to its new address.</source>
        <translation>%1 leitet Stile an einen anderen Ort weiter (%2); dem folgt Stile nicht. Ein Eigentümer kann das Postfach auf die neue Adresse umstellen.</translation>
    </message>
    <message>
        <source>Your access to “%1” was ended. The files that you have stay yours.</source>
        <translation>Ihr Zugriff auf „%1“ wurde beendet. Die Dateien, die Sie haben, bleiben Ihnen.</translation>
    </message>
    <message>
        <source>Someone with more say here ended the access of %1. Only they or an owner can let them in again.</source>
        <translation>Jemand, der hier mehr zu sagen hat, hat den Zugriff von %1 beendet. Nur wer das getan hat oder ein Eigentümer kann die Person wieder hereinlassen.</translation>
    </message>
    <message>
        <source>An owner&apos;s access cannot be ended. Only a move leaves them behind.</source>
        <translation>Der Zugriff eines Eigentümers lässt sich nicht beenden. Nur ein Umzug lässt ihn zurück.</translation>
    </message>
    <message>
        <source>Only an owner, or someone through whom %1 got their access, can end it now. Another computer of an owner&apos;s can once it is made an owner too.</source>
        <translation>Nur ein Eigentümer oder jemand, über den %1 den Zugriff bekommen hat, kann ihn jetzt beenden. Ein weiterer Computer eines Eigentümers kann es, sobald auch er zum Eigentümer gemacht wurde.</translation>
    </message>
    <message>
        <source>The access of %1 has been ended already.</source>
        <translation>Der Zugriff von %1 wurde schon beendet.</translation>
    </message>
    <message>
        <source>Its access was ended by a stop notice.</source>
        <translation>Der Zugriff dafür wurde durch einen Sperrvermerk beendet.</translation>
    </message>
    <message>
        <source>This stop notice is about a space or a person that you do not know.</source>
        <translation>Dieser Sperrvermerk betrifft einen Raum oder eine Person, die Sie nicht kennen.</translation>
    </message>
    <message>
        <source>Ended: no Stile that has the stop notice honours this. In other Willow apps it still holds:</source>
        <translation>Beendet: Kein Stile, das den Sperrvermerk hat, erkennt das an. In anderen Willow-Apps gilt weiterhin:</translation>
    </message>
    <message>
        <source>Ended in Stile</source>
        <translation>In Stile beendet</translation>
    </message>
    <message>
        <source>Ended in Stile. In other Willow apps: %1</source>
        <translation>In Stile beendet. In anderen Willow-Apps: %1</translation>
    </message>
    <message numerus="yes">
        <source>Not counted: ended access of %Ln (person|people), which other Willow apps still honour.</source>
        <translation>
            <numerusform>Nicht mitgezählt: beendeter Zugriff von %Ln Person, den andere Willow-Apps noch anerkennen.</numerusform>
            <numerusform>Nicht mitgezählt: beendeter Zugriff von %Ln Personen, den andere Willow-Apps noch anerkennen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Post box for “%1”</source>
        <translation>Postfach für „%1“</translation>
    </message>
    <message>
        <source>A post box is storage that all members can reach. Changes and renewals then travel by themselves. Whoever runs the storage cannot read them.</source>
        <translation>Ein Postfach ist ein Speicher, den alle Mitglieder erreichen. Änderungen und Verlängerungen werden dann von selbst übertragen. Wer den Speicher betreibt, kann sie nicht lesen.</translation>
    </message>
    <message>
        <source>Choose a shared folder…</source>
        <translation>Geteilten Ordner wählen…</translation>
    </message>
    <message>
        <source>Choose the shared folder</source>
        <translation>Den geteilten Ordner wählen</translation>
    </message>
    <message>
        <source>Move it to another place</source>
        <translation>An einen anderen Ort verlegen</translation>
    </message>
    <message>
        <source>Where should it be?</source>
        <translation>Wo soll es sein?</translation>
    </message>
    <message>
        <source>Or an empty folder that you share with the members through Dropbox, OneDrive, iCloud or the like.</source>
        <translation>Oder ein leerer Ordner, den Sie über Dropbox, OneDrive, iCloud oder Ähnliches mit den Mitgliedern teilen.</translation>
    </message>
    <message>
        <source>Whoever invited you shares it with you through Dropbox, OneDrive, iCloud or the like. It is not the folder with the files.</source>
        <translation>Wer Sie eingeladen hat, teilt ihn über Dropbox, OneDrive, iCloud oder Ähnliches mit Ihnen. Es ist nicht der Ordner mit den Dateien.</translation>
    </message>
    <message>
        <source>The example has none.</source>
        <translation>Das Beispiel hat keines.</translation>
    </message>
    <message>
        <source>Tell members where it is…</source>
        <translation>Mitgliedern sagen, wo es ist…</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>Only if the link has one</source>
        <translation>Nur wenn der Link eines hat</translation>
    </message>
    <message>
        <source>Use this link</source>
        <translation>Diesen Link nutzen</translation>
    </message>
    <message>
        <source>In Nextcloud or ownCloud, share an empty folder by a link that allows editing, and paste that link. A WebDAV address works too.</source>
        <translation>Teilen Sie in Nextcloud oder ownCloud einen leeren Ordner über einen Link, der Bearbeiten erlaubt, und fügen Sie den Link ein. Eine WebDAV-Adresse geht auch.</translation>
    </message>
    <message>
        <source>Files travel only while Stile is running.</source>
        <translation>Dateien werden nur übertragen, solange Stile läuft.</translation>
    </message>
    <message>
        <source>Keep running in the tray when I close the window</source>
        <translation>Im Infobereich weiterlaufen, wenn ich das Fenster schließe</translation>
    </message>
    <message>
        <source>Your keys then stay unlocked for the post box.</source>
        <translation>Ihre Schlüssel bleiben dann für das Postfach entsperrt.</translation>
    </message>
    <message>
        <source>Start Stile when I log in</source>
        <translation>Stile starten, wenn ich mich anmelde</translation>
    </message>
    <message>
        <source>There is nobody to tell yet. Every invitation names the post box.</source>
        <translation>Noch muss es niemand erfahren. Jede Einladung nennt das Postfach.</translation>
    </message>
    <message>
        <source>Post box…</source>
        <translation>Postfach…</translation>
    </message>
    <message>
        <source>Set up a post box…</source>
        <translation>Postfach einrichten…</translation>
    </message>
    <message>
        <source>Unlock…</source>
        <translation>Entsperren…</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Den Ordner wählen…</translation>
    </message>
    <message>
        <source>Bring them back</source>
        <translation>Dateien zurückholen</translation>
    </message>
    <message>
        <source>Delete for everyone</source>
        <translation>Für alle löschen</translation>
    </message>
    <message>
        <source>Locate the folder…</source>
        <translation>Ordner angeben…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln letter(s) came through the post box. Nothing changes until you accept.</source>
        <translation>
            <numerusform>%Ln Brief kam über das Postfach. Nichts ändert sich, bis Sie annehmen.</numerusform>
            <numerusform>%Ln Briefe kamen über das Postfach. Nichts ändert sich, bis Sie annehmen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss the oldest</source>
        <translation>Ältesten verwerfen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Your keys are locked. Changes are kept, and go once you unlock them.</source>
        <translation>Ihre Schlüssel sind gesperrt. Änderungen bleiben erhalten und werden gesendet, sobald Sie die Schlüssel entsperren.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be updated yet.</source>
        <translation>
            <numerusform>%Ln Datei lässt sich noch nicht aktualisieren.</numerusform>
            <numerusform>%Ln Dateien lassen sich noch nicht aktualisieren.</numerusform>
        </translation>
    </message>
    <message>
        <source>No post box yet, so changes travel only when someone sends them.</source>
        <translation>Noch kein Postfach: Änderungen werden nur übertragen, wenn jemand sie sendet.</translation>
    </message>
    <message numerus="yes">
        <source>Waiting until %Ln file(s) (is|are) saved…</source>
        <translation>
            <numerusform>Warten, bis %Ln Datei gespeichert ist…</numerusform>
            <numerusform>Warten, bis %Ln Dateien gespeichert sind…</numerusform>
        </translation>
    </message>
    <message>
        <source>The rest is up to date.</source>
        <translation>Der Rest ist aktuell.</translation>
    </message>
    <message>
        <source>Paused. Nothing is lost, and nothing is shared until you continue.</source>
        <translation>Pausiert. Nichts geht verloren, und nichts wird geteilt, bis Sie fortfahren.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) gone from your folder. The others still have them. Did you mean to delete them for everyone?</source>
        <translation>
            <numerusform>%Ln Datei fehlt in Ihrem Ordner. Die anderen haben sie noch. Wollten Sie sie für alle löschen?</numerusform>
            <numerusform>%Ln Dateien fehlen in Ihrem Ordner. Die anderen haben sie noch. Wollten Sie sie für alle löschen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Open Stile</source>
        <translation>Stile öffnen</translation>
    </message>
    <message>
        <source>Edit: %1.</source>
        <translation>Bearbeiten: %1.</translation>
    </message>
    <message>
        <source>Add: %1.</source>
        <comment>who may add files to a folder</comment>
        <translation>Hinzufügen: %1.</translation>
    </message>
    <message>
        <source>View: %1.</source>
        <translation>Ansehen: %1.</translation>
    </message>
    <message>
        <source>Part of it: %1.</source>
        <comment>who can reach part of a folder</comment>
        <translation>Teilweise: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Not up to date. %1</source>
        <translation>Nicht aktuell. %1</translation>
    </message>
    <message>
        <source>Not shared. %1</source>
        <translation>Nicht geteilt. %1</translation>
    </message>
    <message>
        <source>Dated ahead. It waits until %1.</source>
        <translation>Vordatiert. Wartet bis zum %1.</translation>
    </message>
    <message>
        <source>Saved %1, %2</source>
        <comment>a day, a size</comment>
        <translation>Gespeichert am %1, %2</translation>
    </message>
    <message>
        <source>Only on this computer</source>
        <translation>Nur auf diesem Computer</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>Von wem</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Send files…</source>
        <translation>Dateien senden…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Undo and history</source>
        <translation>Rückgängig und Verlauf</translation>
    </message>
    <message>
        <source>History of all files, with deleted ones…</source>
        <translation>Verlauf aller Dateien, auch der gelöschten…</translation>
    </message>
    <message>
        <source>Undo someone&apos;s changes…</source>
        <translation>Änderungen einer Person rückgängig machen…</translation>
    </message>
    <message>
        <source>The files cannot be listed</source>
        <translation>Die Dateien lassen sich nicht auflisten</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Make a new one</source>
        <translation>Neuen anlegen</translation>
    </message>
    <message>
        <source>No folder yet</source>
        <translation>Noch kein Ordner</translation>
    </message>
    <message>
        <source>Give this space a folder on your computer. What you put there goes to those who may view it, and their files arrive there.</source>
        <translation>Geben Sie diesem Raum einen Ordner auf Ihrem Computer. Was Sie hineinlegen, geht an alle, die es ansehen dürfen, und deren Dateien kommen dort an.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>The files show again once “%1” is back.</source>
        <translation>Die Dateien erscheinen wieder, sobald „%1“ zurück ist.</translation>
    </message>
    <message>
        <source>No files yet. Open the folder and put some in, or open the file that someone sent you.</source>
        <translation>Noch keine Dateien. Öffnen Sie den Ordner und legen Sie welche hinein, oder öffnen Sie die Datei, die Ihnen jemand gesendet hat.</translation>
    </message>
    <message>
        <source>No file has such a name.</source>
        <translation>Keine Datei hat einen solchen Namen.</translation>
    </message>
    <message>
        <source>Not shared, or not here yet</source>
        <translation>Nicht geteilt oder noch nicht hier</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared, or not here yet.</source>
        <translation>
            <numerusform>%Ln Datei ist nicht geteilt oder noch nicht hier.</numerusform>
            <numerusform>%Ln Dateien sind nicht geteilt oder noch nicht hier.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show which</source>
        <translation>Zeigen, welche</translation>
    </message>
    <message>
        <source>Invite to “%1”…</source>
        <translation>Zu „%1“ einladen…</translation>
    </message>
    <message>
        <source>The files of “%1” are in “%2”.</source>
        <translation>Die Dateien von „%1“ liegen in „%2“.</translation>
    </message>
    <message>
        <source>Share what is in this folder?</source>
        <translation>Den Inhalt dieses Ordners teilen?</translation>
    </message>
    <message>
        <source>The files in “%1” become part of “%2”. Whoever may view that space will get them.</source>
        <translation>Die Dateien in „%1“ werden Teil von „%2“. Wer diesen Raum ansehen darf, bekommt sie.</translation>
    </message>
    <message>
        <source>Use this folder</source>
        <translation>Diesen Ordner nutzen</translation>
    </message>
    <message>
        <source>%1 (goes through the post box)</source>
        <translation>%1 (geht über das Postfach)</translation>
    </message>
    <message>
        <source>Save with the files…</source>
        <translation>Mit den Dateien speichern…</translation>
    </message>
    <message>
        <source>You need not send this one: it goes to them through the post box.</source>
        <translation>Das müssen Sie nicht senden: Es geht über das Postfach an die Person.</translation>
    </message>
    <message>
        <source>Save it with the files, and send them that one file. It works for them alone, so it is safe on the way.</source>
        <translation>Speichern Sie es mit den Dateien, und senden Sie der Person diese eine Datei. Sie funktioniert nur bei ihr und ist daher unterwegs sicher.</translation>
    </message>
    <message>
        <source>Until their joining reaches you, anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send or save it now. They will need Stile to open it.</source>
        <translation>Bis Sie vom Beitritt der Person erfahren, kann jeder dieses Ticket nutzen, der es in die Hände bekommt. Senden Sie es vertraulich. Stile behält keine Kopie; senden oder speichern Sie es also jetzt. Zum Öffnen braucht die Person Stile.</translation>
    </message>
    <message>
        <source>Save without files…</source>
        <translation>Ohne Dateien speichern…</translation>
    </message>
    <message>
        <source>You need not send anything: the post box delivers it.</source>
        <translation>Sie müssen nichts senden: Das Postfach stellt es zu.</translation>
    </message>
    <message>
        <source>Send by hand too…</source>
        <translation>Auch von Hand senden…</translation>
    </message>
    <message numerus="yes">
        <source>What someone else replaced or deleted is kept on this computer for %n day(s).</source>
        <translation>
            <numerusform>Was jemand anderes ersetzt oder gelöscht hat, bleibt %n Tag auf diesem Computer.</numerusform>
            <numerusform>Was jemand anderes ersetzt oder gelöscht hat, bleibt %n Tage auf diesem Computer.</numerusform>
        </translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>History of all files</source>
        <translation>Verlauf aller Dateien</translation>
    </message>
    <message>
        <source>History of “%1”</source>
        <translation>Verlauf von „%1“</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Nothing has been shared here yet.</source>
        <translation>Hier wurde noch nichts geteilt.</translation>
    </message>
    <message>
        <source>Versions, newest first</source>
        <translation>Versionen, die neuesten zuerst</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Was geschah</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they changed or deleted will come back.</source>
        <translation>
            <numerusform>%Ln Datei, die die Person geändert oder gelöscht hat, kommt zurück.</numerusform>
            <numerusform>%Ln Dateien, die die Person geändert oder gelöscht hat, kommen zurück.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added will go into history.</source>
        <translation>
            <numerusform>%Ln Datei, die die Person hinzugefügt hat, kommt in den Verlauf.</numerusform>
            <numerusform>%Ln Dateien, die die Person hinzugefügt hat, kommen in den Verlauf.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo someone&apos;s changes</source>
        <translation>Änderungen einer Person rückgängig machen</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Changes by</source>
        <translation>Änderungen von</translation>
    </message>
    <message>
        <source>The files change for everyone. One that someone else has changed afterwards stays as it is.</source>
        <translation>Die Dateien ändern sich für alle. Hat jemand anderes eine davon danach geändert, bleibt sie, wie sie ist.</translation>
    </message>
    <message>
        <source>Undo these changes</source>
        <translation>Diese Änderungen rückgängig machen</translation>
    </message>
    <message>
        <source>This computer has no program that opens %1.</source>
        <translation>Dieser Computer hat kein Programm, das %1 öffnet.</translation>
    </message>
    <message>
        <source>%1 is not on this computer at present.</source>
        <translation>%1 ist derzeit nicht auf diesem Computer.</translation>
    </message>
    <message>
        <source>%1 could start a program, so Stile shows its folder instead. Open it only if you trust whoever put it there.</source>
        <translation>%1 könnte ein Programm starten, daher zeigt Stile stattdessen den Ordner. Öffnen Sie die Datei nur, wenn Sie der Person vertrauen, die sie dort abgelegt hat.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Gespeichert als %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared: see Files.</source>
        <translation>
            <numerusform>%Ln Datei ist nicht geteilt: siehe „Dateien“.</numerusform>
            <numerusform>%Ln Dateien sind nicht geteilt: siehe „Dateien“.</numerusform>
        </translation>
    </message>
    <message>
        <source>Now send it to them, by mail or on a memory stick.</source>
        <translation>Senden Sie die Datei jetzt an die Person, per E-Mail oder auf einem USB-Stick.</translation>
    </message>
    <message>
        <source>Nobody else may view these files yet. Invite someone first.</source>
        <translation>Noch darf niemand sonst diese Dateien ansehen. Laden Sie zuerst jemanden ein.</translation>
    </message>
    <message>
        <source>Send files</source>
        <translation>Dateien senden</translation>
    </message>
    <message>
        <source>They also get the files through the post box, without your help.</source>
        <translation>Die Person bekommt die Dateien auch über das Postfach, ohne Ihr Zutun.</translation>
    </message>
    <message>
        <source>Stile packs what one person may view into a single sealed file. You send it, and they open it in their Stile.</source>
        <translation>Stile packt alles, was eine Person ansehen darf, in eine einzige verschlüsselte Datei. Sie senden die Datei, und die Person öffnet sie in ihrem Stile.</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Datei speichern…</translation>
    </message>
    <message>
        <source>They will see none of the files that are there now.</source>
        <translation>Die Person wird keine der Dateien sehen, die jetzt da sind.</translation>
    </message>
    <message numerus="yes">
        <source>They will see %Ln file(s) that (is|are) there now.</source>
        <translation>
            <numerusform>Die Person wird %Ln Datei sehen, die jetzt da ist.</numerusform>
            <numerusform>Die Person wird %Ln Dateien sehen, die jetzt da sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>The ticket is closed once their joining reaches you. Until then, anyone who holds it can use it.</source>
        <translation>Das Ticket wird geschlossen, sobald Sie vom Beitritt der Person erfahren. Bis dahin kann es jeder nutzen, der es hat.</translation>
    </message>
    <message>
        <source>The ticket is closed once their joining reaches you. Until then, anyone with it and its password can use it.</source>
        <translation>Das Ticket wird geschlossen, sobald Sie vom Beitritt der Person erfahren. Bis dahin kann es jeder nutzen, der es und sein Passwort hat.</translation>
    </message>
    <message>
        <source>You can end it at any time. They keep the files that they have by then.</source>
        <translation>Sie können den Zugriff jederzeit beenden. Die Person behält die Dateien, die sie bis dahin hat.</translation>
    </message>
    <message>
        <source>Pick a folder from the list. Its files, and the folders in it, are included.</source>
        <translation>Wählen Sie einen Ordner aus der Liste. Seine Dateien und die Ordner darin gehören dazu.</translation>
    </message>
    <message>
        <source>Several people may use the same ticket</source>
        <translation>Mehrere Personen dürfen dasselbe Ticket nutzen</translation>
    </message>
    <message>
        <source>A ticket works even for someone who has no Stile yet. It is closed once their joining reaches you. Until then, anyone who holds it can use it.</source>
        <translation>Ein Ticket geht auch für jemanden, der noch kein Stile hat. Es wird geschlossen, sobald Sie vom Beitritt erfahren. Bis dahin kann es jeder nutzen, der es hat.</translation>
    </message>
    <message>
        <source>Why access has an end date</source>
        <translation>Warum Zugriff ein Enddatum hat</translation>
    </message>
    <message>
        <source>It is like a signed letter in their hands. You can tell the members&apos; Stiles to ignore it, but no server can cancel it for other apps. Shorter is safer, and renewing is easy.</source>
        <translation>Er ist wie ein unterschriebener Brief, den Sie aus der Hand geben. Sie können Stile bei den Mitgliedern anweisen, ihn nicht zu beachten, aber kein Server kann ihn für andere Apps widerrufen. Kürzer ist sicherer, und Verlängern ist leicht.</translation>
    </message>
    <message>
        <source>A backup holds no files. Back up your shared folders as you do your other documents.</source>
        <translation>Eine Sicherung enthält keine Dateien. Sichern Sie Ihre geteilten Ordner wie Ihre anderen Dokumente.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they changed or deleted would come back.</source>
        <translation>
            <numerusform>%Ln Datei, die die Person geändert oder gelöscht hat, käme zurück.</numerusform>
            <numerusform>%Ln Dateien, die die Person geändert oder gelöscht hat, kämen zurück.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added would be removed.</source>
        <translation>
            <numerusform>%Ln Datei, die die Person hinzugefügt hat, würde entfernt.</numerusform>
            <numerusform>%Ln Dateien, die die Person hinzugefügt hat, würden entfernt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be brought back from this computer.</source>
        <translation>
            <numerusform>%Ln Datei lässt sich von diesem Computer aus nicht zurückholen.</numerusform>
            <numerusform>%Ln Dateien lassen sich von diesem Computer aus nicht zurückholen.</numerusform>
        </translation>
    </message>
    <message>
        <source>of today</source>
        <translation>von heute</translation>
    </message>
    <message>
        <source>of the last week</source>
        <translation>der letzten Woche</translation>
    </message>
    <message>
        <source>of the last month</source>
        <translation>des letzten Monats</translation>
    </message>
    <message>
        <source>They still know where the post box is, and could disturb it.</source>
        <translation>Die Person weiß weiterhin, wo das Postfach ist, und könnte es stören.</translation>
    </message>
    <message>
        <source>Change the post box…</source>
        <translation>Postfach ändern…</translation>
    </message>
    <message>
        <source>Ended: %1</source>
        <translation>Beendet: %1</translation>
    </message>
    <message>
        <source>Saved as %1. Send it to the other members, who open it in their Stile.</source>
        <translation>Gespeichert als %1. Senden Sie die Datei an die anderen Mitglieder, die sie in ihrem Stile öffnen.</translation>
    </message>
    <message>
        <source>Save the notice as a file…</source>
        <translation>Sperrvermerk als Datei speichern…</translation>
    </message>
    <message>
        <source>Stop notice</source>
        <translation>Sperrvermerk</translation>
    </message>
    <message>
        <source>End it now</source>
        <translation>Jetzt beenden</translation>
    </message>
    <message>
        <source>All of their access</source>
        <translation>Den gesamten Zugriff</translation>
    </message>
    <message>
        <source>Only this:</source>
        <translation>Nur dies:</translation>
    </message>
    <message>
        <source>Whoever came through them loses access too. Tick those who should stay, and you invite them yourself:</source>
        <translation>Wer über die Person hereingekommen ist, verliert den Zugriff ebenfalls. Setzen Sie ein Häkchen bei allen, die bleiben sollen; diese laden Sie damit selbst ein:</translation>
    </message>
    <message>
        <source>Undo their changes</source>
        <translation>Rückgängig machen: die Änderungen</translation>
    </message>
    <message>
        <source>Which changes to undo</source>
        <translation>Welche Änderungen rückgängig gemacht werden</translation>
    </message>
    <message>
        <source>The files move too, and everyone keeps their folder. Whoever is left behind keeps what they have, and gets nothing new. Anyone not known here is left out.</source>
        <translation>Die Dateien ziehen mit um, und alle behalten ihren Ordner. Wer zurückbleibt, behält das Bisherige und bekommt nichts Neues. Wer hier nicht bekannt ist, bleibt außen vor.</translation>
    </message>
    <message>
        <source>The new space is ready, with the same folder and files. Make a new backup.</source>
        <translation>Der neue Raum ist bereit, mit demselben Ordner und denselben Dateien. Erstellen Sie eine neue Sicherung.</translation>
    </message>
    <message>
        <source>Whoever has joined gets it through the post box, and need do nothing. For the others you get an invitation to send.</source>
        <translation>Wer beigetreten ist, bekommt es über das Postfach und muss nichts tun. Für die anderen erhalten Sie eine Einladung zum Senden.</translation>
    </message>
    <message>
        <source>The files will be in the folder “%1”.</source>
        <translation>Die Dateien werden im Ordner „%1“ liegen.</translation>
    </message>
    <message>
        <source>Where should the folder be?</source>
        <translation>Wo soll der Ordner liegen?</translation>
    </message>
    <message>
        <source>Take the files</source>
        <translation>Dateien übernehmen</translation>
    </message>
    <message>
        <source>Follow this notice</source>
        <translation>Sperrvermerk befolgen</translation>
    </message>
    <message>
        <source>Use this post box</source>
        <translation>Dieses Postfach nutzen</translation>
    </message>
    <message>
        <source>Which folder do you want to share?</source>
        <translation>Welchen Ordner möchten Sie teilen?</translation>
    </message>
    <message>
        <source>“%1” is ready. Nobody gets its files until you invite them.</source>
        <translation>„%1“ ist bereit. Niemand bekommt die Dateien, bevor Sie ihn einladen.</translation>
    </message>
    <message>
        <source>What was received cannot be taken back</source>
        <translation>Was angekommen ist, lässt sich nicht zurücknehmen</translation>
    </message>
    <message>
        <source>You can end access today, and each member&apos;s Stile obeys once it has heard. The person keeps the files that they have. Other Willow apps go by the end date alone.</source>
        <translation>Sie können Zugriff noch heute beenden, und das Stile jedes Mitglieds hält sich daran, sobald es davon erfährt. Die Person behält die Dateien, die sie hat. Andere Willow-Apps richten sich allein nach dem Enddatum.</translation>
    </message>
    <message>
        <source>Share a folder…</source>
        <translation>Ordner teilen…</translation>
    </message>
    <message>
        <source>Start in the tray, or else minimised.</source>
        <translation>Im Infobereich starten, sonst minimiert.</translation>
    </message>
    <message>
        <source>Share folders with the people you choose, and decide who may view and edit what. It works offline and needs no account.</source>
        <translation>Teilen Sie Ordner mit Personen Ihrer Wahl, und bestimmen Sie, wer was ansehen und bearbeiten darf. Das geht offline und ohne Konto.</translation>
    </message>
    <message>
        <source>Share a folder of your own. If someone wants to invite you, send them your contact card and open what they send back.</source>
        <translation>Teilen Sie einen eigenen Ordner. Möchte jemand Sie einladen, senden Sie der Person Ihre Kontaktkarte und öffnen Sie, was zurückkommt.</translation>
    </message>
    <message>
        <source>For a member whom you have not named, use their whole label from stile-cli members.</source>
        <translation>Ein Mitglied, dem Sie keinen Namen gegeben haben, nennen Sie mit der vollen Bezeichnung aus stile-cli members.</translation>
    </message>
    <message>
        <source>The post box has their files after your next stile-cli sync.</source>
        <translation>Nach Ihrem nächsten stile-cli sync liegen die Dateien für die Person im Postfach.</translation>
    </message>
    <message>
        <source>stile-cli shares folders, and decides who may view and edit them and your other Willow data.</source>
        <translation>stile-cli teilt Ordner und bestimmt, wer sie und Ihre anderen Willow-Daten ansehen und bearbeiten darf.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln member(s) (gets|get) this through the post box at your next sync. You need not send them what follows.</source>
        <translation>
            <numerusform>%Ln Mitglied bekommt das bei Ihrem nächsten Abgleich über das Postfach. Sie müssen ihm das Folgende nicht senden.</numerusform>
            <numerusform>%Ln Mitglieder bekommen das bei Ihrem nächsten Abgleich über das Postfach. Sie müssen ihnen das Folgende nicht senden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ending it now also ends what they passed on, unless you add --keep for each: %1.</source>
        <translation>Wenn Sie den Zugriff jetzt beenden, endet auch, was die Person weitergegeben hat, außer Sie fügen jeweils --keep hinzu: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Stile has no copy of %Ln file(s). Another member who has them can send them; otherwise look in your computer&apos;s trash or backup.</source>
        <translation>
            <numerusform>Stile hat von %Ln Datei keine Kopie. Ein anderes Mitglied, das sie hat, kann sie senden; sehen Sie sonst im Papierkorb oder in der Datensicherung Ihres Computers nach.</numerusform>
            <numerusform>Stile hat von %Ln Dateien keine Kopie. Ein anderes Mitglied, das sie hat, kann sie senden; sehen Sie sonst im Papierkorb oder in der Datensicherung Ihres Computers nach.</numerusform>
        </translation>
    </message>
    <message>
        <source>The post box has no file for you yet. Any that there are come once whoever invited you has synced.</source>
        <translation>Im Postfach liegt noch keine Datei für Sie. Falls es welche gibt, kommen sie, sobald die Person, die Sie eingeladen hat, abgeglichen hat.</translation>
    </message>
    <message>
        <source>Two people changed %1 at the same time. Both versions are kept, one with a name in brackets.</source>
        <translation>Zwei Personen haben %1 gleichzeitig geändert. Beide Versionen bleiben erhalten, eine mit einem Namen in Klammern.</translation>
    </message>
    <message>
        <source>%1 deleted %2. You can undo that for 30 days.</source>
        <translation>%1 hat %2 gelöscht. Sie können das 30 Tage lang rückgängig machen.</translation>
    </message>
    <message>
        <source>That is a folder. Name one file in it, or undo what one person did.</source>
        <translation>Das ist ein Ordner. Nennen Sie eine Datei darin, oder machen Sie rückgängig, was eine Person getan hat.</translation>
    </message>
    <message>
        <source>You are an owner of “%1” now. Make a new backup, so that it has the space&apos;s key.</source>
        <translation>Sie sind jetzt Eigentümer von „%1“. Erstellen Sie eine neue Sicherung, damit sie den Schlüssel des Raums enthält.</translation>
    </message>
    <message>
        <source>The files travel through a shared folder, such as one in Dropbox. You show Stile once where it is.</source>
        <translation>Die Dateien werden über einen geteilten Ordner übertragen, etwa in Dropbox. Sie zeigen Stile einmal, wo er ist.</translation>
    </message>
    <message>
        <source>Other access that they had was ended by a stop notice. Only other Willow apps still honour that.</source>
        <translation>Weiterer Zugriff der Person wurde durch einen Sperrvermerk beendet. Nur andere Willow-Apps erkennen ihn noch an.</translation>
    </message>
</context>
</TS>
