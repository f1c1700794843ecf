<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Tr</name>
    <message>
        <source>Not genuine</source>
        <translation>No es auténtico</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Cannot be opened</source>
        <translation>No se puede abrir</translation>
    </message>
    <message>
        <source>For the space “%1”.</source>
        <translation>Para el espacio «%1».</translation>
    </message>
    <message>
        <source>For a space that is new to you.</source>
        <translation>Para un espacio que usted aún no conoce.</translation>
    </message>
    <message>
        <source>For a space that is new to you, which calls itself “%1”.</source>
        <translation>Para un espacio que usted aún no conoce y que dice llamarse «%1».</translation>
    </message>
    <message>
        <source>It claims to replace “%1”, but that space&apos;s owner did not sign the claim. Stile will not treat it as a replacement.</source>
        <translation>Dice reemplazar a «%1», pero el propietario de ese espacio no lo firmó. Stile no lo tratará como un reemplazo.</translation>
    </message>
    <message>
        <source>You already have a space called “%1”, and this is a different one. Genuine does not mean trusted: ask the sender.</source>
        <translation>Ya tiene un espacio llamado «%1», y este es otro. Que sea auténtico no significa que sea de confianza: pregunte a quien lo envió.</translation>
    </message>
    <message>
        <source>This space has been retired, and replaced by “%1”.</source>
        <translation>Este espacio fue retirado y reemplazado por «%1».</translation>
    </message>
    <message>
        <source>Its chain does not begin with the owner that you know for this space.</source>
        <translation>Su cadena no empieza por el propietario que usted conoce para este espacio.</translation>
    </message>
    <message>
        <source>The sender uses another clock for this space, so their dates may differ from yours by a day.</source>
        <translation>Quien lo envía usa otro reloj para este espacio, así que sus fechas pueden diferir en un día de las de usted.</translation>
    </message>
    <message>
        <source>Reading the drop…</source>
        <translation>Leyendo el paquete de datos…</translation>
    </message>
    <message>
        <source>Give a passphrase with --passphrase-file or STILE_PASSPHRASE_FILE.</source>
        <translation>Indique una frase secreta con --passphrase-file o STILE_PASSPHRASE_FILE.</translation>
    </message>
    <message>
        <source>Give it with --password-file.</source>
        <translation>Indíquela con --password-file.</translation>
    </message>
    <message>
        <source>Then add --compared.</source>
        <translation>Después añada --compared.</translation>
    </message>
    <message>
        <source>stile-cli repair sets them aside and goes back to the last good automatic copy.</source>
        <translation>stile-cli repair los aparta y vuelve a la última copia automática en buen estado.</translation>
    </message>
    <message>
        <source>stile-cli repair --empty makes room for that.</source>
        <translation>stile-cli repair --empty deja sitio para ello.</translation>
    </message>
    <message>
        <source>--at needs a moment, and “never” is none.</source>
        <translation>--at necesita un momento, y «never» no lo es.</translation>
    </message>
    <message>
        <source>--format is stile, hex or raw.</source>
        <translation>--format debe ser stile, hex o raw.</translation>
    </message>
    <message>
        <source>A QR code or a sheet holds an envelope, so it goes without --format hex or raw.</source>
        <translation>Un código QR o una hoja contiene un sobre, así que no admite --format hex ni raw.</translation>
    </message>
    <message>
        <source>Raw bytes and --json cannot share the output. Add --out.</source>
        <translation>Los bytes sin formato y --json no pueden compartir la salida. Añada --out.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>it is their own section</source>
        <translation>es su propia sección</translation>
    </message>
    <message>
        <source>The last argument is read or write.</source>
        <translation>El último argumento debe ser read o write.</translation>
    </message>
    <message>
        <source>No, by no chain that this computer knows.</source>
        <translation>No, por ninguna cadena que este equipo conozca.</translation>
    </message>
    <message>
        <source>Yes: %1.</source>
        <translation>Sí: %1.</translation>
    </message>
    <message>
        <source>In part: %1</source>
        <translation>En parte: %1</translation>
    </message>
    <message>
        <source>One person&apos;s section. Default: all at once.</source>
        <translation>La sección de una persona. Por defecto: todas a la vez.</translation>
    </message>
    <message>
        <source>Say whether a known chain lets someone reach a place.</source>
        <translation>Decir si una cadena conocida le da a alguien acceso a un lugar.</translation>
    </message>
    <message>
        <source>List everyone known to reach a place, and who let them.</source>
        <translation>Mostrar a todos los que se sabe que tienen acceso a un lugar, y quién se lo permitió.</translation>
    </message>
    <message>
        <source>Report all known access, and what needs attention.</source>
        <translation>Informar de todos los accesos conocidos y de lo que necesita atención.</translation>
    </message>
    <message>
        <source>A .pdf, .html, .csv, .json or .svg file.</source>
        <translation>Un archivo .pdf, .html, .csv, .json o .svg.</translation>
    </message>
    <message>
        <source>List what was created, granted, accepted and imported here.</source>
        <translation>Mostrar lo que se creó, concedió, aceptó e importó aquí.</translation>
    </message>
    <message>
        <source>Nothing that you gave ends soon. Name someone to renew them anyway.</source>
        <translation>Nada de lo que usted dio termina pronto. Nombre a alguien para renovarle el acceso de todos modos.</translation>
    </message>
    <message>
        <source>A renewal has an end. For access without one, use invite.</source>
        <translation>Una renovación tiene fecha de fin. Para un acceso sin ella, use invite.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>They hold nothing there that this computer knows of.</source>
        <translation>Esa persona no tiene nada allí, que este equipo sepa.</translation>
    </message>
    <message>
        <source>Stile will not offer to renew them. %1</source>
        <translation>Stile no propondrá renovar su acceso. %1</translation>
    </message>
    <message>
        <source>Left behind: %1</source>
        <translation>Se deja fuera: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Se conserva: %1</translation>
    </message>
    <message>
        <source>Left out (%1): %2</source>
        <translation>Queda fuera (%1): %2</translation>
    </message>
    <message>
        <source>This was a preview. Nothing was changed.</source>
        <translation>Esto fue una vista previa. No se cambió nada.</translation>
    </message>
    <message>
        <source>Renew what you gave someone, or all that ends soon.</source>
        <translation>Renovar lo que dio a alguien, o todo lo que termina pronto.</translation>
    </message>
    <message>
        <source>Default: for as long again.</source>
        <translation>Por defecto: por el mismo tiempo.</translation>
    </message>
    <message>
        <source>Let it run out.</source>
        <translation>Dejar que termine.</translation>
    </message>
    <message>
        <source>Move everyone else to a new space and retire this one.</source>
        <translation>Trasladar a todos los demás a un espacio nuevo y retirar este.</translation>
    </message>
    <message>
        <source>Who stays behind; may be repeated.</source>
        <translation>Quién se queda fuera; se puede repetir.</translation>
    </message>
    <message>
        <source>Only show who would lose what.</source>
        <translation>Solo mostrar quién perdería qué.</translation>
    </message>
    <message>
        <source>An entry needs a --path, and sits in one section.</source>
        <translation>Una entrada necesita --path y está en una sola sección.</translation>
    </message>
    <message>
        <source>This is a capability, not a signed entry.</source>
        <translation>Esto es una capability, no una entrada firmada.</translation>
    </message>
    <message>
        <source>Authorised. %1</source>
        <translation>Autorizada. %1</translation>
    </message>
    <message>
        <source>Print a file&apos;s WILLIAM3 digest.</source>
        <translation>Mostrar el resumen WILLIAM3 de un archivo.</translation>
    </message>
    <message>
        <source>Sign an entry with the access that you hold.</source>
        <translation>Firmar una entrada con el acceso que usted tiene.</translation>
    </message>
    <message>
        <source>Default: your own.</source>
        <translation>Por defecto: la de usted.</translation>
    </message>
    <message>
        <source>Decide whether signed entries are authorised.</source>
        <translation>Determinar si unas entradas firmadas están autorizadas.</translation>
    </message>
    <message>
        <source>Also compare with this content.</source>
        <translation>Comparar también con este contenido.</translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to forget %1.</source>
        <translation>No se cambió nada. Añada --yes para olvidar %1.</translation>
    </message>
    <message>
        <source>Forgot %1.</source>
        <translation>Se olvidó %1.</translation>
    </message>
    <message>
        <source>That is you. To delete a key of yours, use me forget.</source>
        <translation>Esa persona es usted. Para eliminar una de sus claves, use me forget.</translation>
    </message>
    <message>
        <source>That is not one of your identities. Use people forget.</source>
        <translation>Esa no es una de sus identidades. Use people forget.</translation>
    </message>
    <message>
        <source>Do it. Without this, only say what depends on it.</source>
        <translation>Hacerlo. Sin esta opción, solo se dice qué depende de ello.</translation>
    </message>
    <message>
        <source>Forget someone&apos;s name. This does not end their access.</source>
        <translation>Olvidar el nombre de alguien. Esto no le quita el acceso.</translation>
    </message>
    <message>
        <source>Delete a space&apos;s records and its key from this computer. This ends nobody&apos;s access.</source>
        <translation>Eliminar de este equipo los registros y la clave de un espacio. Esto no le quita el acceso a nadie.</translation>
    </message>
    <message>
        <source>Delete one of your identities and its key from this computer.</source>
        <translation>Eliminar de este equipo una de sus identidades y su clave.</translation>
    </message>
    <message>
        <source>Give either --role (viewer, contributor, editor, drop-off) or --mode (read, write, read-write).</source>
        <translation>Indique o bien --role (viewer, contributor, editor, drop-off), o bien --mode (read, write, read-write).</translation>
    </message>
    <message>
        <source>--mode is read, write or read-write.</source>
        <translation>--mode debe ser read, write o read-write.</translation>
    </message>
    <message>
        <source>--role is viewer, contributor, editor, drop-off or custom.</source>
        <translation>--role debe ser viewer, contributor, editor, drop-off o custom.</translation>
    </message>
    <message>
        <source>Drop-off is always their own section. For another, use --mode write.</source>
        <translation>Con drop-off, la sección es siempre la de esa persona. Para otra, use --mode write.</translation>
    </message>
    <message>
        <source>--from needs a moment. For access with no start, leave it out.</source>
        <translation>--from necesita un momento. Para un acceso sin fecha de inicio, omítalo.</translation>
    </message>
    <message>
        <source>Its dates are past: it covers no item dated today.</source>
        <translation>Sus fechas ya pasaron: no abarca ningún elemento con fecha de hoy.</translation>
    </message>
    <message>
        <source>The access is on record. stile-cli resend writes an invitation again; a ticket has to be made anew.</source>
        <translation>El acceso quedó registrado. stile-cli resend vuelve a generar una invitación; un pase hay que crearlo de nuevo.</translation>
    </message>
    <message>
        <source>A date (included), a time (excluded), a span like 30d, never, or @timestamp.</source>
        <translation>Una fecha (incluida), una hora (excluida), un plazo como 30d, never, o @timestamp.</translation>
    </message>
    <message>
        <source>A few words for whoever opens it.</source>
        <translation>Unas palabras para quien lo abra.</translation>
    </message>
    <message>
        <source>A name or a key; may be repeated.</source>
        <translation>Un nombre o una clave; se puede repetir.</translation>
    </message>
    <message>
        <source>For whoever holds it, any number of times.</source>
        <translation>Para quien lo tenga, cuantas veces quiera.</translation>
    </message>
    <message>
        <source>What is not restricted is as wide as your own access.</source>
        <translation>Lo que no se limite será tan amplio como el acceso de usted.</translation>
    </message>
    <message>
        <source>One person&apos;s section, or all.</source>
        <translation>La sección de una persona, o all.</translation>
    </message>
    <message>
        <source>Let --path limit editing alone.</source>
        <translation>Hacer que --path limite solo la edición.</translation>
    </message>
    <message>
        <source>Cover no item dated before this.</source>
        <translation>No abarcar ningún elemento con fecha anterior a esta.</translation>
    </message>
    <message>
        <source>What to call the ticket in your tree.</source>
        <translation>Cómo llamar al pase en su árbol.</translation>
    </message>
    <message>
        <source>Lock the ticket with the file&apos;s first line.</source>
        <translation>Proteger el pase con la primera línea del archivo.</translation>
    </message>
    <message>
        <source>Write the invitations that you gave someone again.</source>
        <translation>Volver a generar las invitaciones que dio a alguien.</translation>
    </message>
    <message>
        <source>Show the owner what you hold and what you passed on.</source>
        <translation>Mostrar al propietario lo que usted tiene y lo que transmitió.</translation>
    </message>
    <message>
        <source>Ask for access to a space, by its name or id.</source>
        <translation>Pedir acceso a un espacio, por su nombre o identificador.</translation>
    </message>
    <message>
        <source>Ask to edit as well as to view.</source>
        <translation>Pedir editar, además de ver.</translation>
    </message>
    <message>
        <source>A backup is encrypted. Give its passphrase with --passphrase-file or --phrase-file.</source>
        <translation>Una copia de seguridad va cifrada. Indique su frase secreta con --passphrase-file o --phrase-file.</translation>
    </message>
    <message>
        <source>The backup is written, and was restored once as a test.</source>
        <translation>La copia de seguridad está guardada y se restauró una vez como prueba.</translation>
    </message>
    <message>
        <source>Keys can move to keychain or vault.</source>
        <translation>Las claves se pueden trasladar a keychain (llavero) o vault (caja fuerte).</translation>
    </message>
    <message>
        <source>The keys have moved.</source>
        <translation>Las claves se han trasladado.</translation>
    </message>
    <message>
        <source>This home has no vault.</source>
        <translation>Esta carpeta de Stile no tiene caja fuerte.</translation>
    </message>
    <message>
        <source>The vault has its new passphrase. Backups keep theirs.</source>
        <translation>La caja fuerte ya tiene su nueva frase secreta. Las copias de seguridad conservan la suya.</translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer. Keep the backup that has it: later ones will not.</source>
        <translation>La clave del espacio ya no está en este equipo. Conserve la copia de seguridad que la contiene: las posteriores no la tendrán.</translation>
    </message>
    <message>
        <source>The sheet holds your keys unencrypted. Print it, lock it away, and delete the file.</source>
        <translation>La hoja contiene sus claves sin cifrar. Imprímala, guárdela bajo llave y elimine el archivo.</translation>
    </message>
    <message>
        <source>The records are sound. Nothing was changed.</source>
        <translation>Los registros están en buen estado. No se cambió nada.</translation>
    </message>
    <message>
        <source>The damaged records are kept as %1.</source>
        <translation>Los registros dañados se conservan como %1.</translation>
    </message>
    <message>
        <source>Stile goes on from its copy of %1. Anything later is not in it.</source>
        <translation>Stile continúa desde su copia del %1. Lo posterior no está en ella.</translation>
    </message>
    <message>
        <source>The backup&apos;s passphrase or recovery phrase, if it is not the vault&apos;s.</source>
        <translation>La frase secreta o de recuperación de la copia de seguridad, si no es la de la caja fuerte.</translation>
    </message>
    <message>
        <source>Write the keys and all records to one encrypted file, and test it.</source>
        <translation>Guardar las claves y todos los registros en un archivo cifrado, y probarlo.</translation>
    </message>
    <message>
        <source>Merge in a backup, or a recovery sheet: its PDF, a photo, or its lines typed into a file.</source>
        <translation>Incorporar una copia de seguridad o una hoja de recuperación: su PDF, una foto o sus líneas escritas en un archivo.</translation>
    </message>
    <message>
        <source>Set aside a vault whose passphrase is forgotten.</source>
        <translation>Apartar una caja fuerte cuya frase secreta se olvidó.</translation>
    </message>
    <message>
        <source>Say where each key is kept.</source>
        <translation>Decir dónde se guarda cada clave.</translation>
    </message>
    <message>
        <source>Write a recovery sheet to print.</source>
        <translation>Generar una hoja de recuperación para imprimir.</translation>
    </message>
    <message>
        <source>Move all keys to the keychain or the vault.</source>
        <translation>Trasladar todas las claves al llavero o a la caja fuerte.</translation>
    </message>
    <message>
        <source>Change the vault&apos;s passphrase to the first line of a file.</source>
        <translation>Cambiar la frase secreta de la caja fuerte por la primera línea de un archivo.</translation>
    </message>
    <message>
        <source>Take a space&apos;s own key off this computer, once it is in a backup.</source>
        <translation>Quitar de este equipo la clave propia de un espacio, una vez que esté en una copia de seguridad.</translation>
    </message>
    <message>
        <source>Set damaged records aside and go back to the last good automatic copy.</source>
        <translation>Apartar los registros dañados y volver a la última copia automática en buen estado.</translation>
    </message>
    <message>
        <source>Start from nothing instead, to restore a backup.</source>
        <translation>Empezar de cero, para restaurar una copia de seguridad.</translation>
    </message>
    <message>
        <source>Your key: %1
Check code: %2</source>
        <translation>Su clave: %1
Código de comprobación: %2</translation>
    </message>
    <message>
        <source>That is not one of your identities. stile-cli me list shows them.</source>
        <translation>Esa no es una de sus identidades. stile-cli me list las muestra.</translation>
    </message>
    <message>
        <source>From now on you act as %1.</source>
        <translation>Desde ahora, usted actúa como %1.</translation>
    </message>
    <message>
        <source>To shut the old key out of a space that you own: stile-cli space move %1</source>
        <translation>Para dejar la clave anterior fuera de un espacio que le pertenece: stile-cli space move %1</translation>
    </message>
    <message>
        <source>Nothing was changed. If stile-cli me list shows %1 there, add --compared.</source>
        <translation>No se cambió nada. Si stile-cli me list muestra allí %1, añada --compared.</translation>
    </message>
    <message>
        <source>It is saved as your computer. You hold nothing that it lacks.</source>
        <translation>Se guardó como equipo suyo. Usted no tiene nada que a ese equipo le falte.</translation>
    </message>
    <message>
        <source>It is saved as your computer. Import these there:</source>
        <translation>Se guardó como equipo suyo. Importe allí lo siguiente:</translation>
    </message>
    <message>
        <source>Make an identity and use it from now on.</source>
        <translation>Crear una identidad y usarla desde ahora.</translation>
    </message>
    <message>
        <source>Write your contact card. It holds no secret.</source>
        <translation>Generar su tarjeta de contacto. No contiene ningún secreto.</translation>
    </message>
    <message>
        <source>List your identities.</source>
        <translation>Mostrar sus identidades.</translation>
    </message>
    <message>
        <source>Switch to another of your identities.</source>
        <translation>Cambiar a otra de sus identidades.</translation>
    </message>
    <message>
        <source>Pass all that you hold to your other computer. It needs that computer&apos;s contact card, and copies no secret.</source>
        <translation>Transmitir todo lo que tiene a su otro equipo. Requiere la tarjeta de contacto de ese equipo y no copia ningún secreto.</translation>
    </message>
    <message>
        <source>You have compared its check code.</source>
        <translation>Ya comparó el código de comprobación del equipo.</translation>
    </message>
    <message>
        <source>Pass all that you hold to a new key. Writes a notice for your contacts, and requests for fresh access.</source>
        <translation>Transmitir todo lo que tiene a una clave nueva. Genera una notificación para sus contactos y solicitudes de acceso nuevo.</translation>
    </message>
    <message>
        <source>Write the notice of your new key again.</source>
        <translation>Volver a generar la notificación de su clave nueva.</translation>
    </message>
    <message>
        <source>Genuine. %1</source>
        <translation>Auténtico. %1</translation>
    </message>
    <message>
        <source>Imported. It held %1.</source>
        <translation>Importado. Contenía %1.</translation>
    </message>
    <message>
        <source>It holds %1.</source>
        <translation>Contiene %1.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Their note: “%1”</source>
        <translation>Su nota: «%1»</translation>
    </message>
    <message>
        <source>Check code: %1</source>
        <translation>Código de comprobación: %1</translation>
    </message>
    <message>
        <source>Explain files, pictures, text or addresses, and store nothing. - is standard input.</source>
        <translation>Explicar archivos, imágenes, texto o direcciones, sin guardar nada. - es la entrada estándar.</translation>
    </message>
    <message>
        <source>Save the sender under this name.</source>
        <translation>Guardar a quien lo envía con este nombre.</translation>
    </message>
    <message>
        <source>A ticket&apos;s password, in the file&apos;s first line.</source>
        <translation>La contraseña de un pase, en la primera línea del archivo.</translation>
    </message>
    <message>
        <source>You have compared check codes with the sender.</source>
        <translation>Ya comparó los códigos de comprobación con quien lo envía.</translation>
    </message>
    <message>
        <source>Saved %1. Check code: %2</source>
        <translation>Se guardó a %1. Código de comprobación: %2</translation>
    </message>
    <message>
        <source>Nobody is saved yet. Ask for their contact card, then use people add.</source>
        <translation>Aún no ha guardado a nadie. Pida una tarjeta de contacto y después use people add.</translation>
    </message>
    <message>
        <source>You have compared check codes with them.</source>
        <translation>Ya comparó los códigos de comprobación con esa persona.</translation>
    </message>
    <message>
        <source>List your people.</source>
        <translation>Mostrar su lista de personas.</translation>
    </message>
    <message>
        <source>Say all that someone is known to hold, in every space.</source>
        <translation>Decir todo lo que se sabe que alguien tiene, en todos los espacios.</translation>
    </message>
    <message>
        <source>--clock is willow25-v2, willow25 or spec.</source>
        <translation>--clock debe ser willow25-v2, willow25 o spec.</translation>
    </message>
    <message>
        <source>This is the clock of apps built on hifitime 4.3.1 or older. Newer ones are a day ahead of it, on willow25-v2.</source>
        <translation>Este es el reloj de las aplicaciones basadas en hifitime 4.3.1 o anterior. Las más recientes van un día por delante, con willow25-v2.</translation>
    </message>
    <message>
        <source>Created. Anyone can join it with its id:</source>
        <translation>Creado. Cualquiera puede unirse con su identificador:</translation>
    </message>
    <message>
        <source>Created. Its key is in no backup yet: see stile-cli backup. Its id:</source>
        <translation>Creado. Su clave aún no está en ninguna copia de seguridad: vea stile-cli backup. Su identificador:</translation>
    </message>
    <message>
        <source>There are no spaces yet. Make one with space new, or import an invitation.</source>
        <translation>Aún no hay espacios. Cree uno con space new o importe una invitación.</translation>
    </message>
    <message>
        <source>How its apps count time: willow25-v2 (default), willow25 or spec.</source>
        <translation>Cómo cuentan el tiempo sus aplicaciones: willow25-v2 (por defecto), willow25 o spec.</translation>
    </message>
    <message>
        <source>Create a managed space, which only invitations let into, or an open one.</source>
        <translation>Crear un espacio gestionado, al que solo se entra con invitación, o uno abierto.</translation>
    </message>
    <message>
        <source>Anyone who knows its id has a section of their own.</source>
        <translation>Cualquiera que conozca su identificador tiene una sección propia.</translation>
    </message>
    <message>
        <source>Take up your section in an open space.</source>
        <translation>Ocupar su sección en un espacio abierto.</translation>
    </message>
    <message>
        <source>List the spaces known here.</source>
        <translation>Mostrar los espacios que se conocen aquí.</translation>
    </message>
    <message>
        <source>Rename a space here, or change its clock.</source>
        <translation>Cambiar aquí el nombre de un espacio, o su reloj.</translation>
    </message>
    <message>
        <source>Its new name.</source>
        <translation>El nuevo nombre.</translation>
    </message>
    <message>
        <source>The folder with Stile&apos;s records (or STILE_HOME).</source>
        <translation>La carpeta con los registros de Stile (o STILE_HOME).</translation>
    </message>
    <message>
        <source>Keep keys in a vault under the file&apos;s first line (or STILE_PASSPHRASE_FILE).</source>
        <translation>Guardar las claves en una caja fuerte protegida con la primera línea del archivo (o STILE_PASSPHRASE_FILE).</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Mostrar un solo objeto JSON.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar la versión.</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Ejemplos:</translation>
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
        <translation>Ejemplos:
  stile-cli me new Anna
  stile-cli space new Family
  stile-cli people add Ben ben.stile
  stile-cli invite Family --to Ben --role contributor --path recipes --out ben.png
  stile-cli invite --help

Código de salida: 0 hecho o sí, 1 rechazado o no, 2 entrada ilegible o llamada incorrecta.
</translation>
    </message>
    <message>
        <source>Usage: stile-cli %1 %2. Add --help for examples.</source>
        <translation>Uso: stile-cli %1 %2. Añada --help para ver ejemplos.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 solo se puede indicar una vez.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Indique un comando.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>No existe el comando «%1».</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>No se pudo escribir la salida.</translation>
    </message>
    <message>
        <source>Write to a file or into a folder; .png and .svg give a QR code, .pdf a sheet.</source>
        <translation>Guardar en un archivo o en una carpeta; .png y .svg dan un código QR; .pdf, una hoja.</translation>
    </message>
    <message>
        <source>An envelope, or bare Willow&apos;25 capabilities.</source>
        <translation>Un sobre, o solo las capabilities de Willow&apos;25.</translation>
    </message>
    <message>
        <source>A folder: names between slashes, %XX for any byte.</source>
        <translation>Una carpeta: nombres entre barras, %XX para cualquier byte.</translation>
    </message>
    <message>
        <source>A date, an RFC 3339 time, a span like 30d, or @timestamp. Default: now.</source>
        <translation>Una fecha, una hora RFC 3339, un plazo como 30d, o @timestamp. Por defecto: ahora.</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Nothing was changed.</source>
        <translation>No hay suficiente memoria para esto. No se cambió nada.</translation>
    </message>
    <message>
        <source>Accepted. You now have access to “%1”.</source>
        <translation>Aceptado. Ya tiene acceso a «%1».</translation>
    </message>
    <message>
        <source>Added to what you know of “%1”.</source>
        <translation>Se añadió a lo que sabe de «%1».</translation>
    </message>
    <message>
        <source>You already had this, in “%1”.</source>
        <translation>Ya tenía esto, en «%1».</translation>
    </message>
    <message>
        <source>%1 is among your people now.</source>
        <translation>%1 ya está en su lista de personas.</translation>
    </message>
    <message>
        <source>Writing the backup…</source>
        <translation>Guardando la copia de seguridad…</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>Reading the backup…</source>
        <translation>Leyendo la copia de seguridad…</translation>
    </message>
    <message>
        <source>it cannot be replaced</source>
        <translation>no se puede reemplazar</translation>
    </message>
    <message>
        <source>This changes nothing: some of their access has no end date, so it never runs out.</source>
        <translation>Esto no cambia nada: parte del acceso de esta persona no tiene fecha de fin, así que nunca termina.</translation>
    </message>
    <message>
        <source>Takes effect after %1. Until then nothing changes.</source>
        <translation>Surte efecto después del %1. Hasta entonces no cambia nada.</translation>
    </message>
    <message>
        <source>Afterwards they can still view items dated before then.</source>
        <translation>Después, esta persona podrá seguir viendo los elementos con fecha anterior.</translation>
    </message>
    <message>
        <source>Some of their access came from someone else, who can give it again.</source>
        <translation>Parte de su acceso se lo dio otra persona, que puede volver a dárselo.</translation>
    </message>
    <message>
        <source>This space has been replaced already.</source>
        <translation>Este espacio ya fue reemplazado.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Checked %1 so far…</source>
        <translation>Comprobados hasta ahora: %1…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln genuine grant(s)</source>
        <translation>
            <numerusform>%Ln permiso auténtico</numerusform>
            <numerusform>%Ln permisos auténticos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln properly signed item(s)</source>
        <translation>
            <numerusform>%Ln elemento bien firmado</numerusform>
            <numerusform>%Ln elementos bien firmados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that (is|are) not genuine</source>
        <translation>
            <numerusform>%Ln que no es auténtico</numerusform>
            <numerusform>%Ln que no son auténticos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln that cannot be read</source>
        <translation>
            <numerusform>%Ln que no se puede leer</numerusform>
            <numerusform>%Ln que no se pueden leer</numerusform>
        </translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>Entrada %1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Garden club</source>
        <translation>Club de jardinería</translation>
    </message>
    <message>
        <source>plots</source>
        <translation>parcelas</translation>
    </message>
    <message>
        <source>accounts</source>
        <translation>cuentas</translation>
    </message>
    <message>
        <source>events</source>
        <translation>eventos</translation>
    </message>
    <message>
        <source>photos</source>
        <translation>fotos</translation>
    </message>
    <message>
        <source>Open day</source>
        <translation>Puertas abiertas</translation>
    </message>
    <message>
        <source>summer party</source>
        <translation>fiesta de verano</translation>
    </message>
    <message>
        <source>Data from the club&apos;s app</source>
        <translation>Datos de la aplicación del club</translation>
    </message>
    <message>
        <source>A report&apos;s name ends in .pdf, .html, .csv, .json, .svg or .txt.</source>
        <translation>El nombre de un informe termina en .pdf, .html, .csv, .json, .svg o .txt.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>This ends nobody&apos;s access, and deletes none of the space&apos;s data.</source>
        <translation>Esto no le quita el acceso a nadie ni elimina ningún dato del espacio.</translation>
    </message>
    <message numerus="yes">
        <source>You will no longer see what %n (person or ticket holds|people or tickets hold) there, or be reminded to renew it.</source>
        <translation>
            <numerusform>Ya no verá lo que tiene allí %n persona o pase, ni se le recordará que lo renueve.</numerusform>
            <numerusform>Ya no verá lo que tienen allí %n personas o pases, ni se le recordará que lo renueve.</numerusform>
        </translation>
    </message>
    <message>
        <source>You own it. Only a backup would let you invite to it or move it again.</source>
        <translation>Le pertenece a usted. Solo con una copia de seguridad podría volver a invitar a alguien o trasladarlo.</translation>
    </message>
    <message>
        <source>You can join it again with its id. Whatever others gave you there goes.</source>
        <translation>Puede volver a unirse con su identificador. Lo que otros le dieron allí se pierde.</translation>
    </message>
    <message>
        <source>Your own access goes from this computer. Opening the invitation brings it back.</source>
        <translation>Su propio acceso desaparece de este equipo. Lo recupera si abre la invitación.</translation>
    </message>
    <message>
        <source>This ends no access: only the name goes. Earlier lines in Activity keep it.</source>
        <translation>Esto no quita ningún acceso: solo desaparece el nombre. Las líneas anteriores de «Actividad» lo conservan.</translation>
    </message>
    <message>
        <source>They keep what they hold in %1, and will be shown there without a name.</source>
        <translation>Esta persona conserva lo que tiene en %1, y aparecerá allí sin nombre.</translation>
    </message>
    <message>
        <source>This ends no access: what you gave with this key stays valid.</source>
        <translation>Esto no quita ningún acceso: lo que dio con esta clave sigue siendo válido.</translation>
    </message>
    <message>
        <source>This key owns %1. Without it you cannot act as the owner there, or move to a new space.</source>
        <translation>Esta clave es la propietaria de %1. Sin ella, no puede actuar allí como propietario ni hacer el traslado a un espacio nuevo.</translation>
    </message>
    <message>
        <source>You can no longer use or pass on what this key holds in %1.</source>
        <translation>Ya no podrá usar ni transmitir lo que esta clave tiene en %1.</translation>
    </message>
    <message>
        <source>It is your only key. Stile will ask for your name and make a new one.</source>
        <translation>Es su única clave. Stile le pedirá su nombre y creará una nueva.</translation>
    </message>
    <message>
        <source>With this card, others can invite %1. It gives no access, holds no secret and is not a backup.</source>
        <translation>Con esta tarjeta, otros pueden invitar a %1. No da acceso, no contiene ningún secreto y no es una copia de seguridad.</translation>
    </message>
    <message>
        <source>Contact card of %1</source>
        <translation>Tarjeta de contacto de %1</translation>
    </message>
    <message>
        <source>Receipt for %1</source>
        <translation>Recibo de acceso a %1</translation>
    </message>
    <message>
        <source>Invitation for %1</source>
        <translation>Invitación para %1</translation>
    </message>
    <message>
        <source>Not on this computer; in an earlier backup</source>
        <translation>No está en este equipo, sino en una copia de seguridad anterior</translation>
    </message>
    <message>
        <source>In %1, and in a backup</source>
        <translation>En %1 y en una copia de seguridad</translation>
    </message>
    <message>
        <source>In %1; not in a backup yet</source>
        <translation>En %1; aún sin copia de seguridad</translation>
    </message>
    <message>
        <source>Space “%1”</source>
        <translation>Espacio «%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n key(s) (was|were) taken off this computer, and (is|are) not in new backups. Keep the earlier backup.</source>
        <translation>
            <numerusform>%n clave se quitó de este equipo y no está en las copias de seguridad nuevas. Conserve la copia anterior.</numerusform>
            <numerusform>%n claves se quitaron de este equipo y no están en las copias de seguridad nuevas. Conserve la copia anterior.</numerusform>
        </translation>
    </message>
    <message>
        <source>a ticket, which anyone may hold</source>
        <translation>un pase, que cualquiera puede tener</translation>
    </message>
    <message>
        <source>given with your keys, but not from this computer</source>
        <translation>se dio con las claves de usted, pero no desde este equipo</translation>
    </message>
    <message>
        <source>That is not another computer&apos;s key. Start Stile there, give it a name, and bring its contact card here.</source>
        <translation>Esa no es la clave de otro equipo. Inicie Stile allí, póngale un nombre y traiga aquí su tarjeta de contacto.</translation>
    </message>
    <message>
        <source>The other computer gets all that you hold today, and can pass it on; this cannot be taken back. No secret is copied: it has a key and a section of its own. Only this computer can move the spaces that you own. Add it again to pass on what you get later. Compare its check code first.</source>
        <translation>El otro equipo recibe todo lo que usted tiene hoy y puede transmitirlo; esto no se puede retirar. No se copia ningún secreto: tiene su propia clave y su propia sección. Solo este equipo puede trasladar los espacios que le pertenecen a usted. Vuelva a añadirlo para transmitirle lo que reciba más adelante. Compare antes su código de comprobación.</translation>
    </message>
    <message>
        <source>Invitation to %1 for %2</source>
        <translation>Invitación a %1 para %2</translation>
    </message>
    <message>
        <source>There are several contact cards in it. Open it to choose among them.</source>
        <translation>Contiene varias tarjetas de contacto. Ábralo para elegir entre ellas.</translation>
    </message>
    <message>
        <source>You know someone as “%1”, and this is a different key. Compare check codes before you trust it.</source>
        <translation>Ya conoce a alguien como «%1», y esta clave es distinta. Compare los códigos de comprobación antes de confiar en ella.</translation>
    </message>
    <message>
        <source>%1 (group %2)</source>
        <translation>%1 (grupo %2)</translation>
    </message>
    <message>
        <source>Secret: Stile recovery sheet</source>
        <translation>Secreto: hoja de recuperación de Stile</translation>
    </message>
    <message>
        <source>Made on %1</source>
        <translation>Creada el %1</translation>
    </message>
    <message>
        <source>This page holds the keys of %1. It does not hold your people, or the access that you gave or were given: a backup does.</source>
        <translation>Esta página contiene las claves de %1. No contiene su lista de personas ni el acceso que usted dio o recibió: eso está en una copia de seguridad.</translation>
    </message>
    <message>
        <source>To get the keys back, choose Restore in Stile and give it a photo of this page, or type in these lines:</source>
        <translation>Para recuperar las claves, elija «Restaurar» en Stile y use una foto de esta página, o escriba estas líneas:</translation>
    </message>
    <message>
        <source>Whoever sees this page can act as you. Lock it away, never send it, and delete the file once it is printed.</source>
        <translation>Quien vea esta página puede hacerse pasar por usted. Guárdela bajo llave, no la envíe nunca y elimine el archivo después de imprimirla.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
    <message>
        <source>What they passed on to %1 will not follow: it ends as before, unless they pass it on again.</source>
        <translation>Lo que esta persona transmitió a %1 no se renueva: termina como estaba previsto, a menos que vuelva a transmitirlo.</translation>
    </message>
    <message>
        <source>This tells your contacts about your new key. They accept it after you have read them its check code: %1.</source>
        <translation>Esto informa a sus contactos de su clave nueva. La aceptan después de que usted les lea el código de comprobación: %1.</translation>
    </message>
    <message>
        <source>Notice of my new key</source>
        <translation>Notificación de mi clave nueva</translation>
    </message>
    <message>
        <source>The sender has a new key. Compare its check code with them before you accept it.</source>
        <translation>Quien lo envía tiene una clave nueva. Compare con esa persona el código de comprobación antes de aceptarla.</translation>
    </message>
    <message>
        <source>I have a new key. Please give me my access afresh.</source>
        <translation>Tengo una clave nueva. Por favor, vuelva a darme mi acceso.</translation>
    </message>
    <message>
        <source>The old key cannot be switched off: whoever has it can use and pass on all that it holds, until that ends. In a space that you own it holds everything, for good, and only moving to a new space shuts it out. The new key has a new section; what you wrote stays in the old one.</source>
        <translation>La clave anterior no se puede desactivar: quien la tenga puede usar y transmitir todo su acceso hasta que este termine. En un espacio que le pertenece a usted, esa clave lo tiene todo, para siempre, y solo queda fuera con el traslado a un espacio nuevo. La clave nueva tiene una sección nueva; lo que usted escribió se queda en la anterior.</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>todo</translation>
    </message>
    <message>
        <source>They would like it until %1.</source>
        <translation>Lo quisiera hasta el %1.</translation>
    </message>
    <message>
        <source>Request from %1</source>
        <translation>Solicitud de %1</translation>
    </message>
    <message>
        <source>Request from %1 for %2</source>
        <translation>Solicitud de %1 para %2</translation>
    </message>
    <message>
        <source>This part of the sheet has a space&apos;s key without its owner&apos;s. Start with the first code.</source>
        <translation>Esta parte de la hoja tiene la clave de un espacio sin la de su propietario. Empiece por el primer código.</translation>
    </message>
    <message>
        <source>Me</source>
        <translation>Yo</translation>
    </message>
    <message numerus="yes">
        <source>Restored %n key(s). A sheet holds no records: ask people for receipts to see their access again, and for what they gave you.</source>
        <translation>
            <numerusform>Se restauró %n clave. Una hoja no contiene registros: pida recibos a los demás para volver a ver su acceso, y pídales también lo que le habían dado.</numerusform>
            <numerusform>Se restauraron %n claves. Una hoja no contiene registros: pida recibos a los demás para volver a ver su acceso, y pídales también lo que le habían dado.</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1 claims to be from %2 to %3.</source>
        <translation>El paso %1 dice ir de %2 a %3.</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>De parte de %1.</translation>
    </message>
    <message>
        <source>It is signed with a key that has been replaced. Whoever has the old computer could have sent it.</source>
        <translation>Está firmado con una clave que fue reemplazada. Pudo enviarlo quien tenga el equipo anterior.</translation>
    </message>
    <message>
        <source>It was made on %1, which is in the future here. Check your clock, or ask the sender to check theirs.</source>
        <translation>Se creó el %1, que aquí es una fecha futura. Revise su reloj o pida a quien lo envió que revise el suyo.</translation>
    </message>
    <message>
        <source>Your own contact card</source>
        <translation>Su propia tarjeta de contacto</translation>
    </message>
    <message>
        <source>A contact card</source>
        <translation>Una tarjeta de contacto</translation>
    </message>
    <message>
        <source>This is the contact card of %1. It gives no access: with it, you can invite them.</source>
        <translation>Esta es la tarjeta de contacto de %1. No da acceso: sirve para invitar a esa persona.</translation>
    </message>
    <message>
        <source>A request for access</source>
        <translation>Una solicitud de acceso</translation>
    </message>
    <message>
        <source>A notice of a new key</source>
        <translation>Una notificación de clave nueva</translation>
    </message>
    <message>
        <source>The key of %1 is said to be replaced. The old key and the new one have both signed this.</source>
        <translation>Según esto, la clave de %1 fue reemplazada. Lo firman tanto la clave anterior como la nueva.</translation>
    </message>
    <message>
        <source>You already accepted a different new key for them. One of the two notices is not theirs.</source>
        <translation>Ya aceptó otra clave nueva para esta persona. Una de las dos notificaciones no es de ella.</translation>
    </message>
    <message>
        <source>Data from a Willow app</source>
        <translation>Datos de una aplicación Willow</translation>
    </message>
    <message>
        <source>Records for the audit</source>
        <translation>Registros para la auditoría</translation>
    </message>
    <message numerus="yes">
        <source>It concerns %n space(s). Importing keeps who gave what to whom and when it was used, and no content.</source>
        <translation>
            <numerusform>Se refiere a %n espacio. Al importar se guarda quién dio qué a quién y cuándo se usó, pero ningún contenido.</numerusform>
            <numerusform>Se refiere a %n espacios. Al importar se guarda quién dio qué a quién y cuándo se usó, pero ningún contenido.</numerusform>
        </translation>
    </message>
    <message>
        <source>A Willow address</source>
        <translation>Una dirección de Willow</translation>
    </message>
    <message>
        <source>You have no access to what this address points to.</source>
        <translation>No tiene acceso al lugar al que lleva esta dirección.</translation>
    </message>
    <message>
        <source>It points to %1.</source>
        <translation>Lleva a: %1.</translation>
    </message>
    <message>
        <source>It is in the space “%1”.</source>
        <translation>Está en el espacio «%1».</translation>
    </message>
    <message>
        <source>It is in a space that is new to you.</source>
        <translation>Está en un espacio nuevo para usted.</translation>
    </message>
    <message>
        <source>That is an open space: anyone can join it and have a section of their own.</source>
        <translation>Es un espacio abierto: cualquiera puede unirse y tener su propia sección.</translation>
    </message>
    <message>
        <source>Genuine, but its dates are past</source>
        <translation>Auténtico, pero sus fechas ya pasaron</translation>
    </message>
    <message>
        <source>Genuine, but its dates are still ahead</source>
        <translation>Auténtico, pero sus fechas aún no han llegado</translation>
    </message>
    <message>
        <source>A genuine ticket</source>
        <translation>Un pase auténtico</translation>
    </message>
    <message>
        <source>Genuine, and for you</source>
        <translation>Auténtico, y para usted</translation>
    </message>
    <message>
        <source>Genuine, but for someone else</source>
        <translation>Auténtico, pero para otra persona</translation>
    </message>
    <message>
        <source>It gives you nothing. You can keep it, to see it in the audit.</source>
        <translation>A usted no le da nada. Puede guardarlo para verlo en la auditoría.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Y %n más.</numerusform>
            <numerusform>Y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>A genuine receipt</source>
        <translation>Un recibo auténtico</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Made a key for %1.</source>
        <translation>Creó una clave para %1.</translation>
    </message>
    <message>
        <source>Created “%1”.</source>
        <translation>Creó «%1».</translation>
    </message>
    <message>
        <source>Joined “%1”.</source>
        <translation>Se unió a «%1».</translation>
    </message>
    <message>
        <source>Gave access to “%1”. %2</source>
        <translation>Dio acceso a «%1». %2</translation>
    </message>
    <message>
        <source>Accepted access to “%1” from %2. %3</source>
        <translation>Aceptó el acceso a «%1» de parte de %2. %3</translation>
    </message>
    <message>
        <source>Imported a record of “%1” from %2. %3</source>
        <translation>Importó un registro de «%1» de parte de %2. %3</translation>
    </message>
    <message>
        <source>Imported %1.</source>
        <translation>Importó %1.</translation>
    </message>
    <message>
        <source>Saved the name of %1.</source>
        <translation>Guardó el nombre de %1.</translation>
    </message>
    <message>
        <source>Forgot the name of %1.</source>
        <translation>Olvidó el nombre de %1.</translation>
    </message>
    <message>
        <source>Renewed access to “%1”. %2</source>
        <translation>Renovó el acceso a «%1». %2</translation>
    </message>
    <message>
        <source>Decided not to renew the access of %1 to “%2”.</source>
        <translation>Decidió no renovar el acceso de %1 a «%2».</translation>
    </message>
    <message>
        <source>Moved “%1” to a new space.</source>
        <translation>Trasladó «%1» a un espacio nuevo.</translation>
    </message>
    <message>
        <source>%1 got a new key.</source>
        <translation>%1 cambió de clave.</translation>
    </message>
    <message>
        <source>Made and tested the backup “%1”.</source>
        <translation>Creó y probó la copia de seguridad «%1».</translation>
    </message>
    <message>
        <source>Restored from a backup or a recovery sheet.</source>
        <translation>Restauró una copia de seguridad o una hoja de recuperación.</translation>
    </message>
    <message>
        <source>Moved the keys between keychain and vault.</source>
        <translation>Trasladó las claves entre el llavero y la caja fuerte.</translation>
    </message>
    <message>
        <source>Took the key of “%1” off this computer.</source>
        <translation>Quitó la clave de «%1» de este equipo.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>A filter was set: not all known access is listed.</source>
        <translation>Había un filtro activo: no aparecen todos los accesos conocidos.</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Creando el informe…</translation>
    </message>
    <message>
        <source>%1: a first key that is not the owner&apos;s</source>
        <translation>%1: una primera clave que no es la del propietario</translation>
    </message>
    <message>
        <source>The space&apos;s own key gave them everything directly, for good. Whoever did that has the space&apos;s key.</source>
        <translation>La clave del propio espacio le dio todo directamente, para siempre. Quien lo hizo tiene la clave del espacio.</translation>
    </message>
    <message>
        <source>If the owner did not mean this, only moving to a new space helps.</source>
        <translation>Si el propietario no quería esto, el único remedio es el traslado a un espacio nuevo.</translation>
    </message>
    <message>
        <source>%1: an item dated far ahead</source>
        <translation>%1: un elemento con fecha muy futura</translation>
    </message>
    <message>
        <source>An item is dated %1. Nothing dated earlier can overwrite it.</source>
        <translation>Un elemento tiene fecha del %1. Nada con fecha anterior puede sobrescribirlo.</translation>
    </message>
    <message>
        <source>Ask them to check their clock. If it was on purpose, end their access.</source>
        <translation>Pídale que revise su reloj. Si fue a propósito, ponga fin a su acceso.</translation>
    </message>
    <message>
        <source>%1: editing with no end</source>
        <translation>%1: puede editar sin fecha de fin</translation>
    </message>
    <message>
        <source>Consider ending this access, and set an end date next time.</source>
        <translation>Considere poner fin a este acceso, y fije una fecha de fin la próxima vez.</translation>
    </message>
    <message>
        <source>%1: holds everything</source>
        <translation>%1: lo tiene todo</translation>
    </message>
    <message>
        <source>%1 All of that can be passed on.</source>
        <translation>%1 Todo eso se puede transmitir a otros.</translation>
    </message>
    <message>
        <source>If that is more than they need, give less next time, or end it.</source>
        <translation>Si es más de lo que necesita, dele menos la próxima vez o ponga fin al acceso.</translation>
    </message>
    <message numerus="yes">
        <source>%1: used by %n (person|people)</source>
        <translation>
            <numerusform>%1: usado por %n persona</numerusform>
            <numerusform>%1: usado por %n personas</numerusform>
        </translation>
    </message>
    <message>
        <source>A ticket works for everyone who gets hold of it. If it was meant for one, it has been passed around.</source>
        <translation>Un pase le sirve a cualquiera que lo consiga. Si era para una sola persona, ha pasado de mano en mano.</translation>
    </message>
    <message>
        <source>Check who came through it.</source>
        <translation>Revise quién llegó a través de él.</translation>
    </message>
    <message>
        <source>%1: access about to end</source>
        <translation>%1: acceso a punto de terminar</translation>
    </message>
    <message>
        <source>It covers items dated until %1.</source>
        <translation>Abarca los elementos con fecha hasta el %1.</translation>
    </message>
    <message>
        <source>Renew it, or let it end.</source>
        <translation>Renuévelo o deje que termine.</translation>
    </message>
    <message>
        <source>Only its giver, or someone above them, can renew it.</source>
        <translation>Solo puede renovarlo quien lo dio o alguien por encima.</translation>
    </message>
    <message>
        <source>%1: not among your people</source>
        <translation>%1: no está en su lista de personas</translation>
    </message>
    <message>
        <source>You have not saved this key under a name. Their chain: %1.</source>
        <translation>No ha guardado esta clave con un nombre. Su cadena: %1.</translation>
    </message>
    <message>
        <source>Find out who it is, compare check codes, and give them a name.</source>
        <translation>Averigüe quién es, compare los códigos de comprobación y póngale un nombre.</translation>
    </message>
    <message>
        <source>%1: still in date</source>
        <translation>%1: sigue vigente</translation>
    </message>
    <message>
        <source>Anyone who has a copy can use it, any number of times, whether or not it was used before.</source>
        <translation>Cualquiera que tenga una copia puede usarlo cuantas veces quiera, se haya usado antes o no.</translation>
    </message>
    <message>
        <source>Destroy copies that you no longer need.</source>
        <translation>Destruya las copias que ya no necesite.</translation>
    </message>
    <message>
        <source>%1: a grant that another makes needless</source>
        <translation>%1: un permiso que sobra porque hay otro</translation>
    </message>
    <message>
        <source>All of it is also given by this chain: %1.</source>
        <translation>Todo esto lo da también esta cadena: %1.</translation>
    </message>
    <message>
        <source>All of it is also given by other chains, such as %1.</source>
        <translation>Todo esto lo dan también otras cadenas, como %1.</translation>
    </message>
    <message>
        <source>There is no need to renew this one.</source>
        <translation>No hace falta renovar este.</translation>
    </message>
    <message>
        <source>Serious</source>
        <translation>Grave</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Access to “%1” on %2</source>
        <translation>Acceso a «%1» el %2</translation>
    </message>
    <message>
        <source>discovered</source>
        <translation>descubierto</translation>
    </message>
    <message>
        <source>%1 (discovered)</source>
        <translation>%1 (descubierto)</translation>
    </message>
    <message>
        <source>Findings: %L1 serious, %L2 to check, %L3 to note.</source>
        <translation>Avisos. Graves: %L1; por revisar: %L2; notas: %L3.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more, which the HTML report lists.</source>
        <translation>
            <numerusform>Y %Ln más, que aparece en el informe HTML.</numerusform>
            <numerusform>Y %Ln más, que aparecen en el informe HTML.</numerusform>
        </translation>
    </message>
    <message>
        <source>On paper each table stops after %L1 lines.</source>
        <translation>En papel, cada tabla se corta después de %L1 líneas.</translation>
    </message>
    <message>
        <source>What needs attention</source>
        <translation>Qué necesita atención</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Why it matters</source>
        <translation>Por qué importa</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Qué hacer</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
    <message>
        <source>Who has access</source>
        <translation>Quién tiene acceso</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Can</source>
        <translation>Puede</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Passed on</source>
        <translation>Transmitido</translation>
    </message>
    <message>
        <source>Items written</source>
        <translation>Elem. escritos</translation>
    </message>
    <message>
        <source>Nobody that this computer knows of.</source>
        <translation>Nadie, que este equipo sepa.</translation>
    </message>
    <message>
        <source>has a section, like everyone in an open space</source>
        <translation>tiene una sección, como todos en un espacio abierto</translation>
    </message>
    <message>
        <source>owns the space</source>
        <translation>posee el espacio</translation>
    </message>
    <message>
        <source>got everything from the space&apos;s own key</source>
        <translation>recibió todo de la clave del propio espacio</translation>
    </message>
    <message>
        <source>Made here on %1.</source>
        <translation>Creado aquí el %1.</translation>
    </message>
    <message>
        <source>Received on %1.</source>
        <translation>Recibido el %1.</translation>
    </message>
    <message>
        <source>Imported on %1.</source>
        <translation>Importado el %1.</translation>
    </message>
    <message>
        <source>Discovered on %1, in items that were written with it or with access passed on from it.</source>
        <translation>Descubierto el %1, en elementos escritos con este acceso o con otro transmitido a partir de él.</translation>
    </message>
    <message numerus="yes">
        <source>+ %Ln more</source>
        <translation>
            <numerusform>+ %Ln más</numerusform>
            <numerusform>+ %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>ended</source>
        <translation>terminado</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>aún no</translation>
    </message>
    <message>
        <source>For the space “%1”</source>
        <translation>Para el espacio «%1»</translation>
    </message>
    <message>
        <source>Install Stile, a free app that keeps track of who may view and edit shared data.</source>
        <translation>Instale Stile, una aplicación gratuita que lleva la cuenta de quién puede ver y editar datos compartidos.</translation>
    </message>
    <message>
        <source>Start it, choose Open, and hold this page up to the camera or give it a photo.</source>
        <translation>Iníciela, elija «Abrir» y muestre esta página a la cámara o use una foto.</translation>
    </message>
    <message>
        <source>Stile tells you what this is. Nothing changes until you accept it.</source>
        <translation>Stile le dirá qué es esto. Nada cambia hasta que usted lo acepte.</translation>
    </message>
    <message>
        <source>%1 writes: “%2”</source>
        <translation>%1 escribe: «%2»</translation>
    </message>
    <message>
        <source>To be sure who sent it, ask %1 to read you their check code:</source>
        <translation>Para asegurarse de quién lo envió, pida a %1 que le lea su código de comprobación:</translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it and its password can use it, any number of times.</source>
        <translation>Guarde bien esta página. Cualquiera que la tenga y sepa su contraseña puede usarla cuantas veces quiera.</translation>
    </message>
    <message>
        <source>Keep this page safe. Anyone who has it can use it, any number of times.</source>
        <translation>Guarde bien esta página. Cualquiera que la tenga puede usarla cuantas veces quiera.</translation>
    </message>
    <message>
        <source>Looking for a code in the picture…</source>
        <translation>Buscando un código en la imagen…</translation>
    </message>
    <message>
        <source>It holds more than %1 invitations and addresses, which is Stile&apos;s limit.</source>
        <translation>Contiene más de %1 invitaciones y direcciones, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>Code %1 of %2</source>
        <translation>Código %1 de %2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>Space %1</source>
        <translation>Espacio %1</translation>
    </message>
    <message>
        <source>%1 (retired)</source>
        <translation>%1 (retirado)</translation>
    </message>
    <message>
        <source>Waiting for your keychain. It may be asking for its password in another window.</source>
        <translation>Esperando a su llavero. Puede que esté pidiendo su contraseña en otra ventana.</translation>
    </message>
    <message>
        <source>Stile&apos;s passphrase vault</source>
        <translation>la caja fuerte de Stile</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>no se puede crear la carpeta</translation>
    </message>
    <message>
        <source>after the year 9999</source>
        <translation>futuro lejano (después del año 9999)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a las %2</translation>
    </message>
    <message>
        <source>%1 (old key)</source>
        <translation>%1 (clave anterior)</translation>
    </message>
    <message>
        <source>Ticket %1</source>
        <translation>Pase %1</translation>
    </message>
    <message>
        <source>Ticket “%1”</source>
        <translation>Pase «%1»</translation>
    </message>
    <message>
        <source>%1 (your other computer)</source>
        <translation>%1 (su otro equipo)</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (usted)</translation>
    </message>
    <message>
        <source>Calls themself “%1”</source>
        <translation>Dice llamarse «%1»</translation>
    </message>
    <message>
        <source>Unknown (%1)</source>
        <translation>Desconocido (%1)</translation>
    </message>
    <message>
        <source>whoever holds the ticket</source>
        <translation>quien tenga el pase</translation>
    </message>
    <message>
        <source>whoever holds the ticket “%1”</source>
        <translation>quien tenga el pase «%1»</translation>
    </message>
    <message>
        <source>you</source>
        <translation>usted</translation>
    </message>
    <message>
        <source>someone who calls themself “%1”</source>
        <translation>alguien que dice llamarse «%1»</translation>
    </message>
    <message>
        <source>someone unknown (%1)</source>
        <translation>una persona desconocida (%1)</translation>
    </message>
    <message>
        <source>It is incomplete: the end is cut off. Ask for it to be sent again.</source>
        <translation>Está incompleto: le falta el final. Pida que se lo envíen de nuevo.</translation>
    </message>
    <message>
        <source>It is damaged: other data follows where it should end.</source>
        <translation>Está dañado: siguen otros datos donde debería terminar.</translation>
    </message>
    <message>
        <source>It is damaged: the name of a folder in it cannot be read.</source>
        <translation>Está dañado: no se puede leer el nombre de una de sus carpetas.</translation>
    </message>
    <message>
        <source>The folder&apos;s name is past Willow&apos;s limit of 4096 bytes or 4096 levels.</source>
        <translation>El nombre de la carpeta supera el límite de Willow: 4096 bytes o 4096 niveles.</translation>
    </message>
    <message>
        <source>A % in a folder&apos;s name needs two hex digits after it. Write %25 for % itself.</source>
        <translation>En el nombre de una carpeta, un % debe ir seguido de dos dígitos hexadecimales. Escriba %25 para el propio signo %.</translation>
    </message>
    <message>
        <source>It is damaged: the dates in step %1 cannot be read.</source>
        <translation>Está dañado: no se pueden leer las fechas del paso %1.</translation>
    </message>
    <message>
        <source>Its dates end before they begin.</source>
        <translation>Sus fechas terminan antes de empezar.</translation>
    </message>
    <message>
        <source>Step %1 passes on a section that its giver did not have.</source>
        <translation>El paso %1 transmite una sección que quien la dio no tenía.</translation>
    </message>
    <message>
        <source>Step %1 passes on a folder that its giver did not have.</source>
        <translation>El paso %1 transmite una carpeta que quien la dio no tenía.</translation>
    </message>
    <message>
        <source>Step %1 passes on dates that its giver did not have.</source>
        <translation>El paso %1 transmite fechas que quien las dio no tenía.</translation>
    </message>
    <message>
        <source>It is passed on more than 1,000 times, which is Stile&apos;s limit.</source>
        <translation>Se ha transmitido más de 1000 veces, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>Its beginning was made for the other kind of space: open instead of managed, or the reverse.</source>
        <translation>Su comienzo se hizo para el otro tipo de espacio: abierto en vez de gestionado, o al revés.</translation>
    </message>
    <message>
        <source>Its beginning is not signed by the space&apos;s own key.</source>
        <translation>Su comienzo no está firmado con la clave del propio espacio.</translation>
    </message>
    <message>
        <source>The signature on step %1 was not made by the person who held the access, or something was changed afterwards.</source>
        <translation>La firma del paso %1 no es de la persona que tenía el acceso, o algo se cambió después.</translation>
    </message>
    <message>
        <source>The access is made out to someone else.</source>
        <translation>El acceso está a nombre de otra persona.</translation>
    </message>
    <message>
        <source>The access is for viewing, not for editing.</source>
        <translation>El acceso es para ver, no para editar.</translation>
    </message>
    <message>
        <source>The access is for another space.</source>
        <translation>El acceso es para otro espacio.</translation>
    </message>
    <message>
        <source>The item lies outside the section, folder or dates of the access.</source>
        <translation>El elemento queda fuera de la sección, la carpeta o las fechas del acceso.</translation>
    </message>
    <message>
        <source>The item was not signed by the holder of the access, or was changed afterwards.</source>
        <translation>El elemento no lo firmó quien tiene el acceso, o se cambió después.</translation>
    </message>
    <message>
        <source>The item&apos;s content is not the content that was signed.</source>
        <translation>El contenido del elemento no es el que se firmó.</translation>
    </message>
    <message>
        <source>The drop is damaged here, and nothing after this point can be read.</source>
        <translation>El paquete de datos está dañado aquí, y no se puede leer nada a partir de este punto.</translation>
    </message>
    <message>
        <source>This willow:// address is incomplete or mistyped.</source>
        <translation>Esta dirección willow:// está incompleta o mal escrita.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>No se puede leer «%1»: %2.</translation>
    </message>
    <message>
        <source>It is empty. Ask for it to be sent again.</source>
        <translation>Está vacío. Pida que se lo envíen de nuevo.</translation>
    </message>
    <message>
        <source>There is no invitation, contact card or anything else from Stile in it.</source>
        <translation>No contiene ninguna invitación, tarjeta de contacto ni otra cosa de Stile.</translation>
    </message>
    <message>
        <source>It is not something that Stile reads, or it is an incomplete piece of one.</source>
        <translation>No es algo que Stile pueda leer, o es solo un fragmento.</translation>
    </message>
    <message>
        <source>It is incomplete: part of it is missing. Copy all of it, or ask for it as a file.</source>
        <translation>Está incompleto: falta una parte. Cópielo entero o pídalo como archivo.</translation>
    </message>
    <message>
        <source>It is damaged: something in it was mistyped or changed. Ask for it as a file.</source>
        <translation>Está dañado: algo se escribió mal o se cambió. Pídalo como archivo.</translation>
    </message>
    <message>
        <source>It is incomplete: it comes as %2 codes. Still missing: %1.</source>
        <translation>Está incompleto: consta de %2 códigos. Aún falta: %1.</translation>
    </message>
    <message>
        <source>It was made by a newer version. Update Stile, then open it again.</source>
        <translation>Se creó con una versión más reciente. Actualice Stile y vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>It is larger than 16 MiB, which is Stile&apos;s limit.</source>
        <translation>Ocupa más de 16 MiB, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>It is larger than %1 MiB, which is Stile&apos;s limit for this kind of file.</source>
        <translation>Ocupa más de %1 MiB, que es el límite de Stile para este tipo de archivo.</translation>
    </message>
    <message>
        <source>The line is longer than 1 MiB, which is Stile&apos;s limit.</source>
        <translation>La línea ocupa más de 1 MiB, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>It is damaged: it has a character that is not a hex digit.</source>
        <translation>Está dañado: tiene un carácter que no es un dígito hexadecimal.</translation>
    </message>
    <message>
        <source>No code was found in the picture. Try a closer or sharper one that shows the whole code.</source>
        <translation>No se encontró ningún código en la imagen. Pruebe con una más cercana o más nítida, que muestre el código entero.</translation>
    </message>
    <message>
        <source>The picture has a QR code, but not one from Stile.</source>
        <translation>La imagen tiene un código QR, pero no es de Stile.</translation>
    </message>
    <message>
        <source>The picture is damaged or incomplete. Ask for it to be sent again.</source>
        <translation>La imagen está dañada o incompleta. Pida que se la envíen de nuevo.</translation>
    </message>
    <message>
        <source>The picture has more than 100 megapixels, which is Stile&apos;s limit.</source>
        <translation>La imagen tiene más de 100 megapíxeles, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>The document has more than %1 pages, which is Stile&apos;s limit.</source>
        <translation>El documento tiene más de %1 páginas, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>This is a HEIC photo. Install heif-convert (package libheif-examples), or save it as JPEG.</source>
        <translation>Esta es una foto HEIC. Instale heif-convert (paquete libheif-examples) o guárdela como JPEG.</translation>
    </message>
    <message>
        <source>This kind of picture needs the package qt6-image-formats-plugins. Install it, or save the picture as PNG.</source>
        <translation>Este tipo de imagen necesita el paquete qt6-image-formats-plugins. Instálelo o guarde la imagen como PNG.</translation>
    </message>
    <message>
        <source>The PDF has a password. Open it in a viewer and scan the screen instead.</source>
        <translation>El PDF tiene contraseña. Ábralo en un visor y busque el código en la pantalla.</translation>
    </message>
    <message>
        <source>This is a Stile backup. Use Restore to open it, and never send it to anyone.</source>
        <translation>Esto es una copia de seguridad de Stile. Ábrala con «Restaurar» y no se la envíe nunca a nadie.</translation>
    </message>
    <message>
        <source>This is a recovery sheet, which holds secret keys. Use Restore, and never send it to anyone.</source>
        <translation>Esto es una hoja de recuperación, que contiene claves secretas. Use «Restaurar» y no se la envíe nunca a nadie.</translation>
    </message>
    <message>
        <source>The backup is damaged or incomplete. Nothing was changed; try another copy.</source>
        <translation>La copia de seguridad está dañada o incompleta. No se cambió nada; pruebe con otra copia.</translation>
    </message>
    <message>
        <source>A name needs between 1 and 80 visible characters.</source>
        <translation>Un nombre debe tener entre 1 y 80 caracteres visibles.</translation>
    </message>
    <message>
        <source>A note can have up to 2,000 characters.</source>
        <translation>Una nota puede tener hasta 2000 caracteres.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write a date like 2027-03-31, a time like 2027-03-31T18:00:00Z, a span like 30d, never, or @ and a timestamp.</source>
        <translation>«%1» no es una fecha ni una hora. Escriba una fecha como 2027-03-31, una hora como 2027-03-31T18:00:00Z, un plazo como 30d, never, o @ y una marca de tiempo.</translation>
    </message>
    <message>
        <source>“%1” is not a space&apos;s id: 64 hex digits, with + before an open space&apos;s and - before a managed one&apos;s.</source>
        <translation>«%1» no es el identificador de un espacio: son 64 dígitos hexadecimales, con + delante si es abierto y - si es gestionado.</translation>
    </message>
    <message>
        <source>The passphrase is empty.</source>
        <translation>La frase secreta está vacía.</translation>
    </message>
    <message>
        <source>Word %1 is not one of the recovery words. Check its spelling.</source>
        <translation>La palabra %1 no es una de las palabras de recuperación. Revise cómo está escrita.</translation>
    </message>
    <message>
        <source>The recovery phrase has %2 words, and this is %1.</source>
        <translation>La frase de recuperación tiene %2 palabras, y aquí hay %1.</translation>
    </message>
    <message>
        <source>There is a typing error in line %1 of the recovery sheet, or that line is missing.</source>
        <translation>La línea %1 de la hoja de recuperación está mal escrita o falta.</translation>
    </message>
    <message>
        <source>Nobody here is called “%1”. Add their contact card first.</source>
        <translation>Aquí nadie se llama «%1». Añada primero su tarjeta de contacto.</translation>
    </message>
    <message>
        <source>There is no space “%1” here.</source>
        <translation>Aquí no hay ningún espacio «%1».</translation>
    </message>
    <message>
        <source>The name “%1” fits more than one. Give the 64 hex digits instead.</source>
        <translation>El nombre «%1» corresponde a más de uno. Indique en su lugar los 64 dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Cancelado. No se cambió nada.</translation>
    </message>
    <message>
        <source>“%1” cannot be written: %2. Choose another place.</source>
        <translation>No se puede guardar «%1»: %2. Elija otro lugar.</translation>
    </message>
    <message>
        <source>It was changed after its sender signed it.</source>
        <translation>Se cambió después de que lo firmara quien lo envió.</translation>
    </message>
    <message>
        <source>It was put together by someone other than the person who gave the access.</source>
        <translation>Lo preparó alguien distinto de la persona que dio el acceso.</translation>
    </message>
    <message>
        <source>The ticket&apos;s key does not fit the access in it.</source>
        <translation>La clave del pase no corresponde al acceso que contiene.</translation>
    </message>
    <message>
        <source>It claims to replace something, but the signature for that is false.</source>
        <translation>Dice reemplazar algo, pero la firma que lo respalda es falsa.</translation>
    </message>
    <message>
        <source>This ticket needs its password. Ask the sender for it.</source>
        <translation>Este pase necesita su contraseña. Pídasela a quien lo envió.</translation>
    </message>
    <message>
        <source>That is not the ticket&apos;s password. Nothing was changed; try again.</source>
        <translation>Esa no es la contraseña del pase. No se cambió nada; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>A ticket carries a key, which bare Willow bytes cannot hold.</source>
        <translation>Un pase lleva una clave, y los bytes de Willow por sí solos no pueden contenerla.</translation>
    </message>
    <message>
        <source>It is too long for QR codes. Send it as a file.</source>
        <translation>Es demasiado largo para códigos QR. Envíelo como archivo.</translation>
    </message>
    <message>
        <source>Stile does not know who you are yet. Give your name first (stile-cli me new NAME).</source>
        <translation>Stile aún no sabe quién es usted. Indique primero su nombre (stile-cli me new NAME).</translation>
    </message>
    <message>
        <source>There already is one called “%1”. Choose another name.</source>
        <translation>El nombre «%1» ya está en uso. Elija otro.</translation>
    </message>
    <message>
        <source>This key makes the other kind of space. A managed space&apos;s id ends in an odd digit, an open one&apos;s in an even one.</source>
        <translation>Esta clave crea el otro tipo de espacio. El identificador de un espacio gestionado termina en un dígito impar; el de uno abierto, en uno par.</translation>
    </message>
    <message>
        <source>This is a managed space. Only an invitation lets you in.</source>
        <translation>Este es un espacio gestionado. Solo se entra con invitación.</translation>
    </message>
    <message>
        <source>You hold no access to “%1” that you could use or pass on.</source>
        <translation>No tiene ningún acceso a «%1» que pueda usar o transmitir.</translation>
    </message>
    <message>
        <source>That end date has passed. Choose today or a later day.</source>
        <translation>Esa fecha de fin ya pasó. Elija hoy o un día posterior.</translation>
    </message>
    <message>
        <source>That is you. Choose someone else.</source>
        <translation>Esa persona es usted. Elija a otra.</translation>
    </message>
    <message>
        <source>There is no such access here to send.</source>
        <translation>Aquí no hay un acceso así para enviar.</translation>
    </message>
    <message>
        <source>There is nothing that you gave which could be made to last longer.</source>
        <translation>Nada de lo que usted dio se puede prolongar.</translation>
    </message>
    <message>
        <source>There is nothing in it to keep.</source>
        <translation>No contiene nada que guardar.</translation>
    </message>
    <message>
        <source>Only the owner of a space can do that.</source>
        <translation>Solo el propietario de un espacio puede hacer eso.</translation>
    </message>
    <message>
        <source>An open space can exclude nobody: anyone who knows it has a section there.</source>
        <translation>Un espacio abierto no puede excluir a nadie: cualquiera que lo conozca tiene allí una sección.</translation>
    </message>
    <message>
        <source>Compare the new check code with them by phone or in person first: a thief could send this too.</source>
        <translation>Compare antes el nuevo código de comprobación con esa persona, por teléfono o cara a cara: un ladrón también podría enviar esto.</translation>
    </message>
    <message>
        <source>This key is not in a backup yet. Make one first.</source>
        <translation>Esta clave aún no está en una copia de seguridad. Haga una primero.</translation>
    </message>
    <message>
        <source>This computer has no keychain to keep your keys in. Stile can keep them under a passphrase instead.</source>
        <translation>Este equipo no tiene un llavero donde guardar sus claves. Stile puede guardarlas con una frase secreta.</translation>
    </message>
    <message>
        <source>%1 is locked, or its question was cancelled. Nothing is lost: unlock it and try again.</source>
        <translation>No se pudo abrir %1: tiene un bloqueo o se canceló su pregunta. No se perdió nada: quite el bloqueo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Your keys were kept in %1, which does not answer. Nothing was changed: start it and try again, or restore a backup.</source>
        <translation>Sus claves se guardaban en %1, que no responde. No se cambió nada: inicie ese programa e inténtelo de nuevo, o restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>%1 did not give back what Stile stored. Nothing was changed: try again, or restore a backup.</source>
        <translation>Lo que devolvió %1 no es lo que Stile guardó. No se cambió nada: inténtelo de nuevo o restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>The key was kept in %1 and is not there now. Stile will not make a new one in its place: try again, or restore a backup.</source>
        <translation>La clave se guardaba en %1 y ya no está allí. Stile no creará otra en su lugar: inténtelo de nuevo o restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>This key was taken off this computer. Restore a backup to bring it back.</source>
        <translation>Esta clave se quitó de este equipo. Restaure una copia de seguridad para recuperarla.</translation>
    </message>
    <message>
        <source>That is done, but %1 would not delete its copy of the key. Remove the item called Stile there yourself.</source>
        <translation>Ya está hecho, pero %1 no eliminó su copia de la clave. Elimine usted allí el elemento llamado Stile.</translation>
    </message>
    <message>
        <source>Your keys are locked with your passphrase.</source>
        <translation>Sus claves están bloqueadas con su frase secreta.</translation>
    </message>
    <message>
        <source>That is not the passphrase. Nothing was changed; try again.</source>
        <translation>Esa no es la frase secreta. No se cambió nada; inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>That recovery phrase or passphrase does not open this backup. Nothing was changed.</source>
        <translation>Esa frase de recuperación o frase secreta no abre esta copia de seguridad. No se cambió nada.</translation>
    </message>
    <message>
        <source>The file with your keys is damaged. It was left as it is; restore a backup.</source>
        <translation>El archivo con sus claves está dañado. Se dejó como estaba; restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>Stile&apos;s records on this computer are damaged. They were left as they are, and your keys are not affected.</source>
        <translation>Los registros de Stile en este equipo están dañados. Se dejaron como estaban, y esto no afecta a sus claves.</translation>
    </message>
    <message>
        <source>There is no good automatic copy. Restore a backup instead.</source>
        <translation>No hay ninguna copia automática en buen estado. Restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>These records were saved by a newer version, and were left untouched. Update Stile.</source>
        <translation>Estos registros se guardaron con una versión más reciente y no se han tocado. Actualice Stile.</translation>
    </message>
    <message>
        <source>Another Stile is busy saving. Nothing was changed; try again in a moment.</source>
        <translation>Otro Stile está guardando. No se cambió nada; inténtelo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>Stile&apos;s folder is read-only, so nothing was changed. Allow writing to it and try again.</source>
        <translation>La carpeta de Stile es de solo lectura, así que no se cambió nada. Permita escribir en ella e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The disk is full, so nothing was changed. Make room and try again.</source>
        <translation>El disco está lleno, así que no se cambió nada. Haga sitio e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Stile&apos;s records could not be read or saved (%1). Nothing was changed; check the disk and try again.</source>
        <translation>No se pudieron leer o guardar los registros de Stile (%1). No se cambió nada; revise el disco e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>your own section</source>
        <translation>su propia sección</translation>
    </message>
    <message>
        <source>your section</source>
        <translation>la sección de usted</translation>
    </message>
    <message>
        <source>their own section</source>
        <translation>su propia sección</translation>
    </message>
    <message>
        <source>%1’s section</source>
        <translation>la sección de %1</translation>
    </message>
    <message>
        <source>the section of %1</source>
        <translation>la sección de %1</translation>
    </message>
    <message>
        <source>%1 in all sections</source>
        <translation>%1 en todas las secciones</translation>
    </message>
    <message>
        <source>all folders in all sections</source>
        <translation>todas las carpetas de todas las secciones</translation>
    </message>
    <message>
        <source>View and edit</source>
        <translation>Ver y editar</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>edits %1; views %2</source>
        <translation>edita %1; ve %2</translation>
    </message>
    <message>
        <source>No end</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>Ended %1</source>
        <translation>Terminó el %1</translation>
    </message>
    <message>
        <source>%1 (starts %2)</source>
        <translation>%1 (empieza el %2)</translation>
    </message>
    <message>
        <source>view only</source>
        <translation>solo ver</translation>
    </message>
    <message>
        <source>edit only</source>
        <translation>solo editar</translation>
    </message>
    <message>
        <source>views only %1</source>
        <translation>ve solo %1</translation>
    </message>
    <message>
        <source>edits only %1</source>
        <translation>edita solo %1</translation>
    </message>
    <message>
        <source>only %1</source>
        <translation>solo %1</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde el %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>hasta el %1</translation>
    </message>
    <message>
        <source>Someone who can edit with no end date can make items that nobody can ever overwrite, by dating them far ahead. This cannot be taken back.</source>
        <translation>Quien puede editar sin fecha de fin puede crear elementos que nadie podrá sobrescribir jamás, poniéndoles una fecha muy futura. Esto no se puede retirar.</translation>
    </message>
    <message>
        <source>This shows what this computer knows. Anyone with access can pass it on without telling you.</source>
        <translation>Aquí se muestra lo que sabe este equipo. Cualquiera con acceso puede transmitirlo a otros sin decírselo a usted.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>End access: %1</source>
        <translation>Terminar el acceso: %1</translation>
    </message>
    <message>
        <source>Let it run out</source>
        <translation>Dejar que termine</translation>
    </message>
    <message>
        <source>Do not renew</source>
        <translation>No renovar más</translation>
    </message>
    <message>
        <source>Move to a new space without them</source>
        <translation>Trasladarse a un espacio nuevo sin esta persona</translation>
    </message>
    <message>
        <source>See who would move…</source>
        <translation>Ver quién se trasladaría…</translation>
    </message>
    <message>
        <source>Move “%1” to a new space</source>
        <translation>Trasladar «%1» a un espacio nuevo</translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation>Quién se traslada</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>In the new space</source>
        <translation>En el espacio nuevo</translation>
    </message>
    <message>
        <source>Nobody else is known here. The new space starts with you alone.</source>
        <translation>Aquí no se conoce a nadie más. El espacio nuevo empieza solo con usted.</translation>
    </message>
    <message>
        <source>Everyone ticked gets a new invitation, directly from you.</source>
        <translation>Cada persona marcada recibe una invitación nueva, directamente de usted.</translation>
    </message>
    <message>
        <source>Left behind: %1.</source>
        <translation>Se deja fuera a %1.</translation>
    </message>
    <message>
        <source>The data does not move by itself. Your apps must save it again in the new space, signed by its authors if it is to stay theirs. Anyone not known here is left out.</source>
        <translation>Los datos no se trasladan solos. Sus aplicaciones deben volver a guardarlos en el espacio nuevo, firmados por sus autores para que sigan siendo de ellos. Las personas que no se conocen aquí quedan fuera.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Trasladar</translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation>Lo conserva</translation>
    </message>
    <message>
        <source>Loses it</source>
        <translation>Lo pierde</translation>
    </message>
    <message>
        <source>Loses it: %1</source>
        <translation>Lo pierde: %1</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Renovar</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>For as long again</source>
        <translation>Por el mismo tiempo</translation>
    </message>
    <message>
        <source>Each gets a new invitation, which they have to accept. The old one stays as it is.</source>
        <translation>Cada persona recibe una invitación nueva, que debe aceptar. La anterior queda como está.</translation>
    </message>
    <message>
        <source>Until the end of</source>
        <translation>Hasta el final del</translation>
    </message>
    <message>
        <source>Whom to renew</source>
        <translation>A quién renovar</translation>
    </message>
    <message>
        <source>After renewal</source>
        <translation>Tras renovar</translation>
    </message>
    <message>
        <source>What is a space?</source>
        <translation>¿Qué es un espacio?</translation>
    </message>
    <message>
        <source>A place where a group keeps its things, like a garden with a fence. Your apps hold the things. Stile decides who gets in.</source>
        <translation>Un lugar donde un grupo guarda sus cosas, como un huerto con cerca. Sus aplicaciones guardan las cosas. Stile decide quién entra.</translation>
    </message>
    <message>
        <source>What is a section?</source>
        <translation>¿Qué es una sección?</translation>
    </message>
    <message>
        <source>Each person has a section of their own in the space, like a plot in a garden. Every section has its own folders.</source>
        <translation>Cada persona tiene su propia sección en el espacio, como una parcela en un huerto. Cada sección tiene sus propias carpetas.</translation>
    </message>
    <message>
        <source>They can pass it on</source>
        <translation>Pueden compartirlo con otros</translation>
    </message>
    <message>
        <source>They can give others the same or less, never more. You hear of it only from a receipt, or when it is used to write.</source>
        <translation>Pueden dar a otros lo mismo o menos, nunca más. Usted solo se entera por un recibo, o cuando se usa para escribir.</translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n other(s).</source>
        <translation>
            <numerusform>Lo mismo para %n más.</numerusform>
            <numerusform>Lo mismo para %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Invite</source>
        <translation>Invitar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>To the space</source>
        <translation>Al espacio</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>Entregar</translation>
    </message>
    <message>
        <source>Whom do you want to invite?</source>
        <translation>¿A quién quiere invitar?</translation>
    </message>
    <message>
        <source>What may they do in “%1”?</source>
        <translation>¿Qué podrá hacer en «%1»?</translation>
    </message>
    <message>
        <source>Where in “%1”?</source>
        <translation>¿En qué parte de «%1»?</translation>
    </message>
    <message>
        <source>Until when?</source>
        <translation>¿Hasta cuándo?</translation>
    </message>
    <message>
        <source>Is this right for “%1”?</source>
        <translation>¿Está bien así para «%1»?</translation>
    </message>
    <message>
        <source>Make the ticket</source>
        <translation>Crear el pase</translation>
    </message>
    <message>
        <source>Make the invitation</source>
        <translation>Crear la invitación</translation>
    </message>
    <message>
        <source>Tick at least one person, or make a ticket.</source>
        <translation>Marque al menos a una persona o cree un pase.</translation>
    </message>
    <message>
        <source>You invite people to a space, and you have none yet.</source>
        <translation>Las invitaciones son a un espacio, y usted aún no tiene ninguno.</translation>
    </message>
    <message>
        <source>Create a space…</source>
        <translation>Crear un espacio…</translation>
    </message>
    <message>
        <source>It can never be taken back.</source>
        <translation>No se podrá retirar nunca.</translation>
    </message>
    <message>
        <source>It cannot be taken back before its end.</source>
        <translation>No se puede retirar antes de que termine.</translation>
    </message>
    <message>
        <source>After its end they keep their access to older items, which includes erasing them.</source>
        <translation>Cuando termine, conservará el acceso a los elementos anteriores, incluso para borrarlos.</translation>
    </message>
    <message>
        <source>After its end they can still view the older items.</source>
        <translation>Cuando termine, podrá seguir viendo los elementos anteriores.</translation>
    </message>
    <message>
        <source>Anyone who holds the ticket can use it, any number of times.</source>
        <translation>Cualquiera que tenga el pase puede usarlo cuantas veces quiera.</translation>
    </message>
    <message>
        <source>Anyone with the ticket and its password can use it, any number of times.</source>
        <translation>Cualquiera que tenga el pase y su contraseña puede usarlo cuantas veces quiera.</translation>
    </message>
    <message>
        <source>Each gets an invitation of their own: %1.</source>
        <translation>Cada persona recibe su propia invitación: %1.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>A note for them</source>
        <translation>Añadir una nota</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>A medida</translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation>Lector</translation>
    </message>
    <message>
        <source>Views your section. Like anyone, they can edit their own.</source>
        <translation>Ve la sección de usted. Como todos, puede editar la suya propia.</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Views everyone&apos;s items and changes nothing.</source>
        <translation>Ve los elementos de todos y no cambia nada.</translation>
    </message>
    <message>
        <source>Contributor</source>
        <translation>Colaborador</translation>
    </message>
    <message>
        <source>Views everyone&apos;s items, and adds and edits their own.</source>
        <translation>Ve los elementos de todos, y añade y edita los propios.</translation>
    </message>
    <message>
        <source>Views, changes and deletes everyone&apos;s items.</source>
        <translation>Ve, cambia y elimina los elementos de todos.</translation>
    </message>
    <message>
        <source>Drop-off</source>
        <translation>Solo entrega</translation>
    </message>
    <message>
        <source>Adds and edits their own items, and views nothing.</source>
        <translation>Añade y edita sus propios elementos, y no ve nada.</translation>
    </message>
    <message>
        <source>More than you have yourself.</source>
        <translation>Es más de lo que usted tiene.</translation>
    </message>
    <message>
        <source>Tick View, Edit or both.</source>
        <translation>Marque «Ver», «Editar» o ambos.</translation>
    </message>
    <message>
        <source>Leave out items dated before</source>
        <translation>Excluir elementos con fecha anterior al</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Your own access starts on %1, so theirs cannot start sooner.</source>
        <translation>El acceso de usted empieza el %1, así que el que dé no puede empezar antes.</translation>
    </message>
    <message>
        <source>Your own access lasts until %1, so theirs cannot last longer.</source>
        <translation>El acceso de usted dura hasta el %1, así que el que dé no puede durar más.</translation>
    </message>
    <message>
        <source>Type a folder as your app calls it, capitals included: recipes, or recipes/soups.</source>
        <translation>Escriba la carpeta tal como la llama su aplicación, respetando las mayúsculas: recetas, o recetas/sopas.</translation>
    </message>
    <message>
        <source>Also let them view what is outside this folder</source>
        <translation>Dejarle ver también lo que hay fuera de esta carpeta</translation>
    </message>
    <message>
        <source>Their own section</source>
        <translation>La sección de esa persona</translation>
    </message>
    <message>
        <source>All sections</source>
        <translation>Todas las secciones</translation>
    </message>
    <message>
        <source>All that I can give</source>
        <translation>Todo lo que puedo dar</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Todas las carpetas</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>You can pass on only what you have. %1</source>
        <translation>Solo puede transmitir lo que tiene. %1</translation>
    </message>
    <message>
        <source>No cards yet. Ask them to open Stile and send you their contact card, or make a ticket.</source>
        <translation>Aún no hay tarjetas. Pida a esa persona que abra Stile y le envíe su tarjeta de contacto, o cree un pase.</translation>
    </message>
    <message>
        <source>Add a card from a file…</source>
        <translation>Añadir tarjeta de un archivo…</translation>
    </message>
    <message>
        <source>Paste a card</source>
        <translation>Pegar tarjeta</translation>
    </message>
    <message>
        <source>A name, or several with commas for one ticket each</source>
        <translation>Un nombre, o varios con comas (un pase para cada uno)</translation>
    </message>
    <message>
        <source>Optional. Tell it to them another way, such as by phone</source>
        <translation>Opcional. Dígasela por otro medio, como el teléfono</translation>
    </message>
    <message>
        <source>A ticket works even for someone who has no Stile yet. But anyone who holds it can use it, any number of times.</source>
        <translation>Un pase sirve incluso para quien aún no tiene Stile. Pero cualquiera que lo tenga puede usarlo cuantas veces quiera.</translation>
    </message>
    <message>
        <source>It is meant for</source>
        <translation>Es para</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>People to invite</source>
        <translation>Personas a las que invitar</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Hacer copia de seguridad</translation>
    </message>
    <message>
        <source>Show the words again</source>
        <translation>Ver otra vez las palabras</translation>
    </message>
    <message>
        <source>I have written them down</source>
        <translation>Ya las anoté</translation>
    </message>
    <message>
        <source>Save the backup…</source>
        <translation>Guardar la copia…</translation>
    </message>
    <message>
        <source>Write down these twelve words</source>
        <translation>Anote estas doce palabras</translation>
    </message>
    <message>
        <source>A backup is one file with your keys, spaces and people. These words, its recovery phrase, are the only way to open it. Keep them on paper, away from the file.</source>
        <translation>Una copia de seguridad es un archivo con sus claves, espacios y personas. Estas palabras, la frase de recuperación, son la única forma de abrirla. Guárdelas en papel, lejos del archivo.</translation>
    </message>
    <message>
        <source>Now type them back</source>
        <translation>Ahora escríbalas aquí</translation>
    </message>
    <message>
        <source>The twelve words, in order</source>
        <translation>Las doce palabras, en orden</translation>
    </message>
    <message>
        <source>This makes sure that what you wrote down will work on the day you need it.</source>
        <translation>Así se asegura de que lo que anotó funcionará el día que lo necesite.</translation>
    </message>
    <message>
        <source>Word %1 is not the one that was shown. Look at the words again, and mend your paper.</source>
        <translation>La palabra %1 no es la que se mostró. Vuelva a mirar las palabras y corrija su papel.</translation>
    </message>
    <message>
        <source>Stile backup %1</source>
        <translation>Copia de seguridad de Stile %1</translation>
    </message>
    <message>
        <source>Save the backup</source>
        <translation>Guardar la copia de seguridad</translation>
    </message>
    <message>
        <source>Stile backup (*.stile-backup)</source>
        <translation>Copia de seguridad de Stile (*.stile-backup)</translation>
    </message>
    <message>
        <source>Recovery sheet</source>
        <translation>Hoja de recuperación</translation>
    </message>
    <message>
        <source>A page to print that brings back your keys, even if every computer and file is lost. It does not record whom you invited; a backup does.</source>
        <translation>Una página para imprimir que recupera sus claves, aunque se pierdan todos los equipos y archivos. No recoge a quién invitó; una copia de seguridad sí.</translation>
    </message>
    <message>
        <source>It has no password. Whoever sees it can act as you and give away your spaces. Print it, lock it away, and delete the file.</source>
        <translation>No tiene contraseña. Quien la vea puede hacerse pasar por usted y regalar sus espacios. Imprímala, guárdela bajo llave y elimine el archivo.</translation>
    </message>
    <message>
        <source>The recovery sheet is saved. Print it, then delete the file.</source>
        <translation>La hoja de recuperación está guardada. Imprímala y después elimine el archivo.</translation>
    </message>
    <message>
        <source>Save to print…</source>
        <translation>Guardar para imprimir…</translation>
    </message>
    <message>
        <source>Save the recovery sheet</source>
        <translation>Guardar la hoja de recuperación</translation>
    </message>
    <message>
        <source>Stile recovery sheet</source>
        <translation>Hoja de recuperación de Stile</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Is this your other computer?</source>
        <translation>¿Es este su otro equipo?</translation>
    </message>
    <message>
        <source>For example: Laptop</source>
        <translation>Por ejemplo: Portátil</translation>
    </message>
    <message>
        <source>The other computer shows this code under Me</source>
        <translation>El otro equipo muestra este código en «Yo»</translation>
    </message>
    <message>
        <source>Its check code</source>
        <translation>Código de comprobación del equipo</translation>
    </message>
    <message>
        <source>Call it</source>
        <translation>Llamarlo</translation>
    </message>
    <message>
        <source>Give it my access</source>
        <translation>Darle mi acceso</translation>
    </message>
    <message>
        <source>Stile now treats that computer as yours.</source>
        <translation>Stile ya trata ese equipo como suyo.</translation>
    </message>
    <message>
        <source>Was the old computer stolen?</source>
        <translation>¿Le robaron el equipo anterior?</translation>
    </message>
    <message>
        <source>Then whoever has it can still do everything in the spaces that you own. Only a move to a new space shuts them out. If you still have it, there is no need.</source>
        <translation>Entonces, quien lo tenga aún puede hacer de todo en los espacios que le pertenecen a usted. Solo queda fuera con el traslado a un espacio nuevo. Si usted aún tiene el equipo, no hace falta.</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Trasladar…</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Trasladado</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>This computer has no keychain. Your keys stay where they are.</source>
        <translation>Este equipo no tiene llavero. Sus claves se quedan donde están.</translation>
    </message>
    <message>
        <source>Your keys have moved.</source>
        <translation>Sus claves se han trasladado.</translation>
    </message>
    <message>
        <source>Take the key of “%1” off this computer</source>
        <translation>Quitar la clave de «%1» de este equipo</translation>
    </message>
    <message>
        <source>Daily work does not need the space&apos;s own key: you go on inviting people with your own. A thief who gets your own key still has everything in the space.</source>
        <translation>En el día a día no hace falta la clave del propio espacio: usted sigue invitando con su clave personal. Un ladrón que consiga esa clave personal sigue teniendo todo en el espacio.</translation>
    </message>
    <message>
        <source>Keep the backup that has this key. Later backups will not have it.</source>
        <translation>Conserve la copia de seguridad que contiene esta clave. Las copias posteriores no la tendrán.</translation>
    </message>
    <message>
        <source>Back up first…</source>
        <translation>Hacer antes una copia…</translation>
    </message>
    <message>
        <source>Take it off</source>
        <translation>Quitarla</translation>
    </message>
    <message>
        <source>The space&apos;s key is off this computer.</source>
        <translation>La clave del espacio ya no está en este equipo.</translation>
    </message>
    <message>
        <source>Add my other computer</source>
        <translation>Añadir mi otro equipo</translation>
    </message>
    <message>
        <source>Start Stile on the other computer and give your name there. Under Me, save its contact card and bring it here. You then get invitations to open there.</source>
        <translation>Inicie Stile en el otro equipo e indique allí su nombre. En «Yo», guarde la tarjeta de contacto y tráigala aquí. Después recibirá invitaciones para abrirlas allí.</translation>
    </message>
    <message>
        <source>Paste its card</source>
        <translation>Pegar su tarjeta</translation>
    </message>
    <message>
        <source>Choose its card…</source>
        <translation>Elegir su tarjeta…</translation>
    </message>
    <message>
        <source>Replace my key</source>
        <translation>Reemplazar mi clave</translation>
    </message>
    <message>
        <source>Do this if your computer was lost or stolen, or if someone else may have your key. You get a notice to send to your people, and a request for fresh access to each space that others own.</source>
        <translation>Hágalo si perdió su equipo o se lo robaron, o si otra persona puede tener su clave. Recibirá una notificación para enviar a sus contactos, y una solicitud de acceso nuevo para cada espacio que pertenezca a otros.</translation>
    </message>
    <message>
        <source>You have a new key, and a new check code. Make a new backup.</source>
        <translation>Tiene una clave nueva y un nuevo código de comprobación. Haga una nueva copia de seguridad.</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>New passphrase</source>
        <translation>Nueva frase secreta</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>A few unrelated words work well. Nobody can reset it for you, but a backup brings your keys back without it.</source>
        <translation>Unas cuantas palabras sin relación funcionan bien. Nadie puede restablecerla por usted, pero una copia de seguridad recupera sus claves sin ella.</translation>
    </message>
    <message numerus="yes">
        <source>Use at least %n character(s).</source>
        <translation>
            <numerusform>Use al menos %n carácter.</numerusform>
            <numerusform>Use al menos %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>The two are not the same. Type them again.</source>
        <translation>Las dos no coinciden. Vuelva a escribirlas.</translation>
    </message>
    <message>
        <source>Unlock your keys</source>
        <translation>Desbloquee sus claves</translation>
    </message>
    <message numerus="yes">
        <source>Stile needs your key for this. It locks again after %n minute(s) without use.</source>
        <translation>
            <numerusform>Stile necesita su clave para esto. Se vuelve a bloquear tras %n minuto sin uso.</numerusform>
            <numerusform>Stile necesita su clave para esto. Se vuelve a bloquear tras %n minutos sin uso.</numerusform>
        </translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase secreta</translation>
    </message>
    <message>
        <source>I forgot it…</source>
        <translation>La olvidé…</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Protect your keys with a passphrase</source>
        <translation>Proteja sus claves con una frase secreta</translation>
    </message>
    <message>
        <source>Stile will keep your keys in a file that only this passphrase opens.</source>
        <translation>Stile guardará sus claves en un archivo que solo se abre con esta frase secreta.</translation>
    </message>
    <message>
        <source>Use this passphrase</source>
        <translation>Usar esta frase</translation>
    </message>
    <message>
        <source>Change your passphrase</source>
        <translation>Cambie su frase secreta</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Your passphrase is changed. Backups keep their own recovery phrase.</source>
        <translation>Se cambió su frase secreta. Las copias de seguridad conservan su propia frase de recuperación.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>A backup or a recovery sheet brings your keys back without the passphrase. You then choose a new one; the old locked file is set aside, not deleted.</source>
        <translation>Una copia de seguridad o una hoja de recuperación recupera sus claves sin la frase secreta. Después elegirá una nueva; el archivo bloqueado anterior se aparta, no se elimina.</translation>
    </message>
    <message>
        <source>What you restore is added to what is here. Nothing is overwritten.</source>
        <translation>Lo que restaure se añade a lo que hay aquí. No se sobrescribe nada.</translation>
    </message>
    <message>
        <source>Choose what to restore</source>
        <translation>Elija qué restaurar</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>Elegir el archivo…</translation>
    </message>
    <message>
        <source>Brings back your keys and the spaces that you own, but not whom you invited.</source>
        <translation>Recupera sus claves y los espacios que le pertenecen, pero no a quién invitó.</translation>
    </message>
    <message>
        <source>Choose a photo of it…</source>
        <translation>Elegir una foto…</translation>
    </message>
    <message>
        <source>Type it in…</source>
        <translation>Escribirla…</translation>
    </message>
    <message>
        <source>Type the twelve words that you wrote down for “%1”.</source>
        <translation>Escriba las doce palabras que anotó para «%1».</translation>
    </message>
    <message>
        <source>Type the numbered lines from the bottom of the sheet, each with its number.</source>
        <translation>Escriba las líneas numeradas del final de la hoja, cada una con su número.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Hide this message</source>
        <translation>Ocultar este mensaje</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Show or hide what is typed</source>
        <translation>Mostrar u ocultar lo escrito</translation>
    </message>
    <message>
        <source>Technical details</source>
        <translation>Detalles técnicos</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>Imagen pegada</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texto pegado</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy the text or the picture first.</source>
        <translation>No hay nada que pegar. Copie primero el texto o la imagen.</translation>
    </message>
    <message>
        <source>Starting the camera…</source>
        <translation>Iniciando la cámara…</translation>
    </message>
    <message>
        <source>Camera picture</source>
        <translation>Imagen de la cámara</translation>
    </message>
    <message>
        <source>No camera was found. Take a photo of the code with a phone, and open that instead.</source>
        <translation>No se encontró ninguna cámara. Tome una foto del código con un teléfono y ábrala aquí.</translation>
    </message>
    <message>
        <source>The camera does not work: %1. Is another app using it?</source>
        <translation>La cámara no funciona: %1. ¿La está usando otra aplicación?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open something else</source>
        <translation>Abrir otra cosa</translation>
    </message>
    <message>
        <source>Choose what to open</source>
        <translation>Elija qué abrir</translation>
    </message>
    <message>
        <source>Choose a file or picture…</source>
        <translation>Elegir archivo o imagen…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Find a code on my screen</source>
        <translation>Buscar un código en mi pantalla</translation>
    </message>
    <message>
        <source>Use the camera</source>
        <translation>Usar la cámara</translation>
    </message>
    <message>
        <source>You can also drop it here. A whole mail or chat message will do.</source>
        <translation>También puede arrastrarlo hasta aquí. Sirve un correo o un mensaje de chat entero.</translation>
    </message>
    <message>
        <source>Hold the code up to the camera, so that it fills most of the picture.</source>
        <translation>Muestre el código a la cámara, de modo que ocupe casi toda la imagen.</translation>
    </message>
    <message>
        <source>Your screen</source>
        <translation>Su pantalla</translation>
    </message>
    <message>
        <source>This desktop does not let Stile see the screen. Take a screenshot, copy it, and press Paste.</source>
        <translation>Este escritorio no deja que Stile vea la pantalla. Haga una captura, cópiela y pulse «Pegar».</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Cámara</translation>
    </message>
    <message>
        <source>Keep holding it up.</source>
        <translation>Siga mostrándolo.</translation>
    </message>
    <message>
        <source>Open the others in any order.</source>
        <translation>Abra los demás en cualquier orden.</translation>
    </message>
    <message>
        <source>Open: %1 of %2</source>
        <translation>Abrir: %1 de %2</translation>
    </message>
    <message>
        <source>Skip to the next</source>
        <translation>Pasar al siguiente</translation>
    </message>
    <message>
        <source>Join this space…</source>
        <translation>Unirse a este espacio…</translation>
    </message>
    <message>
        <source>Ask for access…</source>
        <translation>Pedir acceso…</translation>
    </message>
    <message>
        <source>Send a receipt…</source>
        <translation>Enviar un recibo…</translation>
    </message>
    <message>
        <source>Nothing was stored.</source>
        <translation>No se guardó nada.</translation>
    </message>
    <message>
        <source>The sender writes:</source>
        <translation>Quien lo envía escribe:</translation>
    </message>
    <message>
        <source>The ticket&apos;s password</source>
        <translation>Contraseña del pase</translation>
    </message>
    <message>
        <source>They read me the same code</source>
        <translation>Me leyó el mismo código</translation>
    </message>
    <message>
        <source>Do not save a name</source>
        <translation>No guardar un nombre</translation>
    </message>
    <message>
        <source>Save them as</source>
        <translation>Guardar con el nombre</translation>
    </message>
    <message>
        <source>Their new check code</source>
        <translation>Nuevo código de comprobación de esta persona</translation>
    </message>
    <message>
        <source>The sender&apos;s check code</source>
        <translation>Código de comprobación de quien lo envía</translation>
    </message>
    <message>
        <source>Add to my people</source>
        <translation>Añadir a Personas</translation>
    </message>
    <message>
        <source>Invite them…</source>
        <translation>Invitarle…</translation>
    </message>
    <message>
        <source>Use their new key</source>
        <translation>Usar su clave nueva</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Keep for the audit</source>
        <translation>Guardar para la auditoría</translation>
    </message>
    <message>
        <source>Forget “%1”?</source>
        <translation>¿Olvidar «%1»?</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message>
        <source>You can undo this from the Edit menu until you close Stile.</source>
        <translation>Puede deshacerlo desde el menú «Editar» hasta que cierre Stile.</translation>
    </message>
    <message>
        <source>I understand that this key is in no backup</source>
        <translation>Entiendo que esta clave no está en ninguna copia de seguridad</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Whose key is this?</source>
        <translation>¿De quién es esta clave?</translation>
    </message>
    <message>
        <source>Mine: it becomes one of my identities</source>
        <translation>Mía: pasa a ser una de mis identidades</translation>
    </message>
    <message>
        <source>A space&apos;s: I become the owner of that space</source>
        <translation>De un espacio: ese espacio pasa a ser mío</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>The key is imported.</source>
        <translation>Se importó la clave.</translation>
    </message>
    <message>
        <source>First, what is your name?</source>
        <translation>Primero, ¿cómo se llama?</translation>
    </message>
    <message>
        <source>The people you share with will see it. You need no account.</source>
        <translation>Las personas con quienes comparta verán su nombre. No necesita una cuenta.</translation>
    </message>
    <message>
        <source>Another identity</source>
        <translation>Otra identidad</translation>
    </message>
    <message>
        <source>An identity has its own name, key and contact card: one for work and one for the family, say.</source>
        <translation>Una identidad tiene su propio nombre, clave y tarjeta de contacto: por ejemplo, una para el trabajo y otra para la familia.</translation>
    </message>
    <message>
        <source>New spaces and cards now use this identity.</source>
        <translation>Los espacios y las tarjetas nuevos usarán esta identidad.</translation>
    </message>
    <message>
        <source>Choose a file with a Willow key</source>
        <translation>Elija un archivo con una clave de Willow</translation>
    </message>
    <message>
        <source>Card and keys</source>
        <translation>Tarjeta y claves</translation>
    </message>
    <message>
        <source>All activity</source>
        <translation>Toda la actividad</translation>
    </message>
    <message>
        <source>Stile does not know you yet</source>
        <translation>Stile aún no sabe quién es usted</translation>
    </message>
    <message>
        <source>Give your name to get a contact card.</source>
        <translation>Indique su nombre para tener una tarjeta de contacto.</translation>
    </message>
    <message>
        <source>Give my name…</source>
        <translation>Indicar mi nombre…</translation>
    </message>
    <message>
        <source>Send your contact card to anyone who should be able to invite you. It is no secret.</source>
        <translation>Envíe su tarjeta de contacto a quien quiera que pueda invitarle. No es secreta.</translation>
    </message>
    <message>
        <source>Your check code, to read out when someone asks</source>
        <translation>Su código de comprobación, para leerlo cuando se lo pidan</translation>
    </message>
    <message>
        <source>My contact card…</source>
        <translation>Mi tarjeta de contacto…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Copia de seguridad</translation>
    </message>
    <message>
        <source>Not all of your keys are in a backup.</source>
        <translation>No todas sus claves están en una copia de seguridad.</translation>
    </message>
    <message>
        <source>All of your keys are in a backup.</source>
        <translation>Todas sus claves están en una copia de seguridad.</translation>
    </message>
    <message>
        <source>If this computer is lost, only a backup or a recovery sheet brings back your spaces. Nobody can reset a key for you.</source>
        <translation>Si pierde este equipo, solo una copia de seguridad o una hoja de recuperación le devuelve sus espacios. Nadie puede restablecer una clave por usted.</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Hacer una copia…</translation>
    </message>
    <message>
        <source>Print a recovery sheet…</source>
        <translation>Imprimir hoja de recuperación…</translation>
    </message>
    <message>
        <source>Make another identity…</source>
        <translation>Crear otra identidad…</translation>
    </message>
    <message>
        <source>Import a Willow key…</source>
        <translation>Importar una clave de Willow…</translation>
    </message>
    <message>
        <source>Change the passphrase…</source>
        <translation>Cambiar la frase secreta…</translation>
    </message>
    <message>
        <source>Lock my keys now</source>
        <translation>Bloquear mis claves ahora</translation>
    </message>
    <message>
        <source>Your keys are locked.</source>
        <translation>Sus claves están bloqueadas.</translation>
    </message>
    <message>
        <source>Move keys to this computer&apos;s keychain</source>
        <translation>Trasladar las claves al llavero de este equipo</translation>
    </message>
    <message>
        <source>Keep keys under a passphrase instead…</source>
        <translation>Guardar las claves con una frase secreta…</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Claves</translation>
    </message>
    <message>
        <source>Add my other computer…</source>
        <translation>Añadir mi otro equipo…</translation>
    </message>
    <message>
        <source>Replace my key…</source>
        <translation>Reemplazar mi clave…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Use this identity</source>
        <translation>Usar esta identidad</translation>
    </message>
    <message>
        <source>Send the notice of my new key again…</source>
        <translation>Reenviar la notificación de mi clave nueva…</translation>
    </message>
    <message>
        <source>Change the name…</source>
        <translation>Cambiar el nombre…</translation>
    </message>
    <message>
        <source>Take it off this computer…</source>
        <translation>Quitarla de este equipo…</translation>
    </message>
    <message>
        <source>Forget…</source>
        <translation>Olvidar…</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Options for %1</source>
        <translation>Opciones de %1</translation>
    </message>
    <message>
        <source>Add to your people</source>
        <translation>Añadir a Personas</translation>
    </message>
    <message>
        <source>Change the name</source>
        <translation>Cambiar el nombre</translation>
    </message>
    <message>
        <source>They read me the same code, by phone or in person</source>
        <translation>Me leyó el mismo código, por teléfono o en persona</translation>
    </message>
    <message>
        <source>They call themself “%1”. The name that you give them stays on this computer.</source>
        <translation>Dice llamarse «%1». El nombre que usted le ponga se queda en este equipo.</translation>
    </message>
    <message>
        <source>Their check code. They see it under Me.</source>
        <translation>El código de comprobación de esta persona. Lo ve en «Yo».</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Choose the contact card, or a picture of it</source>
        <translation>Elija la tarjeta de contacto o una imagen de ella</translation>
    </message>
    <message>
        <source>This key has been replaced by a newer one.</source>
        <translation>Esta clave fue reemplazada por una más reciente.</translation>
    </message>
    <message>
        <source>You have compared check codes.</source>
        <translation>Ya compararon los códigos de comprobación.</translation>
    </message>
    <message>
        <source>You have not compared check codes yet. Have them read theirs to you, to be sure that this is really them.</source>
        <translation>Aún no han comparado los códigos de comprobación. Pida a esta persona que le lea el suyo, para asegurarse de que de verdad es ella.</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>Nobody here yet</source>
        <translation>Aún no hay nadie</translation>
    </message>
    <message>
        <source>To invite someone by name, you need their contact card. They find it in their Stile under Me, and can send it as a file, a picture or a text.</source>
        <translation>Para invitar a alguien por su nombre, necesita su tarjeta de contacto. Esa persona la encuentra en su Stile, en «Yo», y puede enviarla como archivo, imagen o texto.</translation>
    </message>
    <message>
        <source>Add a contact card…</source>
        <translation>Añadir tarjeta de contacto…</translation>
    </message>
    <message>
        <source>Send my own card…</source>
        <translation>Enviar mi tarjeta…</translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation>Nadie coincide.</translation>
    </message>
    <message>
        <source>Invite…</source>
        <translation>Invitar…</translation>
    </message>
    <message>
        <source>Name and check code…</source>
        <translation>Nombre y código…</translation>
    </message>
    <message>
        <source>Give them a name…</source>
        <translation>Ponerle un nombre…</translation>
    </message>
    <message>
        <source>Check code</source>
        <translation>Código de comprobación</translation>
    </message>
    <message>
        <source>All their access</source>
        <translation>Todos sus accesos</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>None that is known here.</source>
        <translation>Ninguno que se conozca aquí.</translation>
    </message>
    <message>
        <source>Public key (subspace id):
%1</source>
        <translation>Clave pública (id de subspace):
%1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>Código QR</translation>
    </message>
    <message>
        <source>Next code</source>
        <translation>Siguiente código</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Let them scan the code, or send it by mail or chat. It works for them alone, so it is safe on the way.</source>
        <translation>Deje que escanee el código, o envíelo por correo o chat. Solo le sirve a esa persona, así que no corre riesgo por el camino.</translation>
    </message>
    <message>
        <source>Send this to someone who has the access. They can answer with an invitation.</source>
        <translation>Envíe esto a alguien que tenga el acceso. Podrá responder con una invitación.</translation>
    </message>
    <message>
        <source>Send this to whoever invited you, or to the owner of the space.</source>
        <translation>Envíe esto a quien le invitó o al propietario del espacio.</translation>
    </message>
    <message>
        <source>Send this to your people, then read them your new check code.</source>
        <translation>Envíe esto a sus contactos y después léales su nuevo código de comprobación.</translation>
    </message>
    <message>
        <source>Which one to hand over</source>
        <translation>Cuál entregar</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 de %2: %3</translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation>Otros formatos</translation>
    </message>
    <message>
        <source>Picture for print (SVG)…</source>
        <translation>Imagen para imprimir (SVG)…</translation>
    </message>
    <message>
        <source>Picture (*.svg)</source>
        <translation>Imagen (*.svg)</translation>
    </message>
    <message>
        <source>For another Willow app…</source>
        <translation>Para otra aplicación Willow…</translation>
    </message>
    <message>
        <source>Willow bytes (*.bin)</source>
        <translation>Bytes de Willow (*.bin)</translation>
    </message>
    <message>
        <source>For another Willow app, as text…</source>
        <translation>Para otra aplicación Willow, como texto…</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Texto (*.txt)</translation>
    </message>
    <message>
        <source>Save as a file…</source>
        <translation>Guardar archivo…</translation>
    </message>
    <message>
        <source>Stile file (*.stile)</source>
        <translation>Archivo de Stile (*.stile)</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>Copiar como texto</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Guardar imagen…</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Imagen (*.png)</translation>
    </message>
    <message>
        <source>Sheet to print…</source>
        <translation>Hoja para imprimir…</translation>
    </message>
    <message>
        <source>Save all in a folder…</source>
        <translation>Guardar todo en una carpeta…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>This ticket was not saved or copied, and cannot be shown again. If it has been scanned, press Done once more.</source>
        <translation>Este pase no se guardó ni se copió, y no se podrá volver a mostrar. Si ya lo escanearon, pulse «Listo» otra vez.</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message within a minute; then Stile clears the clipboard.</source>
        <translation>Copiado. Péguelo en un mensaje antes de un minuto; después, Stile vacía el portapapeles.</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message.</source>
        <translation>Copiado. Péguelo en un mensaje.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Elija una carpeta</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n file(s). Send each to its person.</source>
        <translation>
            <numerusform>Se guardó %n archivo. Envíelo a quien corresponda.</numerusform>
            <numerusform>Se guardaron %n archivos. Envíe cada uno a quien corresponda.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ask for access</source>
        <translation>Pedir acceso</translation>
    </message>
    <message>
        <source>What they call it, if you know</source>
        <translation>Cómo lo llaman, si lo sabe</translation>
    </message>
    <message>
        <source>Edit, without viewing</source>
        <translation>Editar, sin ver</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Until a certain day</source>
        <translation>Hasta cierto día</translation>
    </message>
    <message>
        <source>This makes a contact card that says what you would like. They decide what to give.</source>
        <translation>Esto crea una tarjeta de contacto que dice lo que usted quisiera. La otra persona decide qué dar.</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>I would like to</source>
        <translation>Quisiera</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Make the request</source>
        <translation>Crear la solicitud</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Actividad</translation>
    </message>
    <message>
        <source>Nothing has been done here yet.</source>
        <translation>Aún no se ha hecho nada aquí.</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Vigente</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>Starts later</source>
        <translation>Empieza después</translation>
    </message>
    <message>
        <source>Left to run out</source>
        <translation>No se renovará</translation>
    </message>
    <message>
        <source>Ends soon</source>
        <translation>Termina pronto</translation>
    </message>
    <message numerus="yes">
        <source>… %n more step(s) …</source>
        <translation>
            <numerusform>… %n paso más …</numerusform>
            <numerusform>… %n pasos más …</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose someone to see what they can do, and who let them.</source>
        <translation>Elija a alguien para ver qué puede hacer y quién se lo permitió.</translation>
    </message>
    <message>
        <source>How it was passed on</source>
        <translation>Cómo se transmitió</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Any folder</source>
        <translation>Cualquier carpeta</translation>
    </message>
    <message>
        <source>View or edit</source>
        <translation>Ver o editar</translation>
    </message>
    <message>
        <source>Can view</source>
        <translation>Puede ver</translation>
    </message>
    <message>
        <source>Can edit</source>
        <translation>Puede editar</translation>
    </message>
    <message>
        <source>Current or past</source>
        <translation>Vigente o pasado</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Cualquier fecha</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Nothing here needs your attention.</source>
        <translation>Aquí nada necesita su atención.</translation>
    </message>
    <message>
        <source>It is their own section</source>
        <translation>Es su propia sección</translation>
    </message>
    <message>
        <source>%1, in part: %2</source>
        <translation>%1, en parte: %2</translation>
    </message>
    <message>
        <source>For items dated</source>
        <translation>Elementos con fecha</translation>
    </message>
    <message>
        <source>Nobody is known to have access there on that day.</source>
        <translation>No se sabe de nadie que tenga acceso allí ese día.</translation>
    </message>
    <message>
        <source>Who can reach this folder</source>
        <translation>Quién tiene acceso a esta carpeta</translation>
    </message>
    <message>
        <source>Who let them</source>
        <translation>Quién se lo permitió</translation>
    </message>
    <message>
        <source>My section</source>
        <translation>Mi sección</translation>
    </message>
    <message>
        <source>Section of %1</source>
        <translation>Sección de %1</translation>
    </message>
    <message>
        <source>Picture of who passed access to whom. The Access tab has the same as a list.</source>
        <translation>Imagen de quién transmitió acceso a quién. La pestaña «Acceso» muestra lo mismo como lista.</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Guardar la imagen</translation>
    </message>
    <message>
        <source>The picture is saved.</source>
        <translation>Se guardó la imagen.</translation>
    </message>
    <message>
        <source>End access…</source>
        <translation>Terminar acceso…</translation>
    </message>
    <message>
        <source>Renew…</source>
        <translation>Renovar…</translation>
    </message>
    <message>
        <source>Ask to renew…</source>
        <translation>Pedir renovación…</translation>
    </message>
    <message>
        <source>Name them…</source>
        <translation>Ponerle nombre…</translation>
    </message>
    <message>
        <source>Invite someone…</source>
        <translation>Invitar a alguien…</translation>
    </message>
    <message>
        <source>Pass on…</source>
        <translation>Transmitir…</translation>
    </message>
    <message>
        <source>Send again…</source>
        <translation>Reenviar…</translation>
    </message>
    <message>
        <source>New space</source>
        <translation>Nuevo espacio</translation>
    </message>
    <message>
        <source>For example: Family</source>
        <translation>Por ejemplo: Familia</translation>
    </message>
    <message>
        <source>Managed: only people who are invited</source>
        <translation>Gestionado: solo personas invitadas</translation>
    </message>
    <message>
        <source>Open: anyone can join</source>
        <translation>Abierto: cualquiera puede unirse</translation>
    </message>
    <message>
        <source>You own it and decide who may view and edit what. Right for a family, a club or a team.</source>
        <translation>Le pertenece a usted, que decide quién puede ver y editar qué. Adecuado para una familia, un club o un grupo de trabajo.</translation>
    </message>
    <message>
        <source>Nobody owns it, and nobody can be kept out. Each person has a section and decides who may view and edit there.</source>
        <translation>No es de nadie, y no se puede dejar fuera a nadie. Cada persona tiene una sección y decide quién puede ver y editar en ella.</translation>
    </message>
    <message>
        <source>The kind cannot be changed later.</source>
        <translation>El tipo no se puede cambiar después.</translation>
    </message>
    <message>
        <source>Join an open space…</source>
        <translation>Unirse a un espacio abierto…</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>“%1” is ready.</source>
        <translation>El espacio «%1» está listo.</translation>
    </message>
    <message>
        <source>Join an open space</source>
        <translation>Unirse a un espacio abierto</translation>
    </message>
    <message>
        <source>What you want to call it</source>
        <translation>Cómo quiere llamarlo</translation>
    </message>
    <message>
        <source>Paste what a member sent you</source>
        <translation>Pegue lo que le envió un miembro</translation>
    </message>
    <message>
        <source>Joining gives you a section of your own. To view other people&apos;s sections, you need their invitations.</source>
        <translation>Al unirse, recibe su propia sección. Para ver las secciones de otras personas, necesita que le inviten.</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unirse</translation>
    </message>
    <message>
        <source>That is not the whole address of a space. A member finds it under More, then “Copy the address”.</source>
        <translation>Esa no es la dirección completa de un espacio. Un miembro la encuentra en «Más» y luego «Copiar la dirección».</translation>
    </message>
    <message>
        <source>You have joined “%1”.</source>
        <translation>Se ha unido a «%1».</translation>
    </message>
    <message>
        <source>Settings of this space</source>
        <translation>Ajustes de este espacio</translation>
    </message>
    <message>
        <source>As in the Willow specification</source>
        <translation>Como en la especificación de Willow</translation>
    </message>
    <message>
        <source>As in older Willow apps</source>
        <translation>Como en aplicaciones Willow antiguas</translation>
    </message>
    <message>
        <source>As in today&apos;s Willow apps (usual)</source>
        <translation>Como en aplicaciones Willow actuales (lo usual)</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Reloj</translation>
    </message>
    <message>
        <source>Willow apps count time in slightly different ways. Change this only if an app&apos;s dates are a day off. Access already given stays as it is; only the dates shown for it move.</source>
        <translation>Las aplicaciones Willow cuentan el tiempo de formas algo distintas. Cambie esto solo si las fechas de una aplicación difieren en un día. El acceso ya dado queda igual; solo cambian las fechas que se muestran.</translation>
    </message>
    <message>
        <source>Namespace id: %1
Clock: %2</source>
        <translation>Id de namespace: %1
Reloj: %2</translation>
    </message>
    <message>
        <source>Open space. Each person decides about their own section.</source>
        <translation>Espacio abierto. Cada persona decide sobre su propia sección.</translation>
    </message>
    <message>
        <source>Managed space. You own it.</source>
        <translation>Espacio gestionado. Le pertenece a usted.</translation>
    </message>
    <message>
        <source>Managed space, owned by %1.</source>
        <translation>Espacio gestionado, propiedad de %1.</translation>
    </message>
    <message>
        <source>Managed space.</source>
        <translation>Espacio gestionado.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronología</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>Por carpeta</translation>
    </message>
    <message>
        <source>Ways to look at this space</source>
        <translation>Formas de ver este espacio</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>Guardar informe…</translation>
    </message>
    <message>
        <source>Findings (%L1)</source>
        <translation>Avisos (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln invitation(s) that you gave (ends|end) soon.</source>
        <translation>
            <numerusform>%Ln invitación que usted dio termina pronto.</numerusform>
            <numerusform>%Ln invitaciones que usted dio terminan pronto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (match|matches).</source>
        <translation>
            <numerusform>%Ln coincidencia.</numerusform>
            <numerusform>%Ln coincidencias.</numerusform>
        </translation>
    </message>
    <message>
        <source>This space is retired: “%1” replaces it. What was given here still works here.</source>
        <translation>Este espacio está retirado: lo reemplaza «%1». Lo que se dio aquí sigue funcionando aquí.</translation>
    </message>
    <message>
        <source>Show the new one</source>
        <translation>Mostrar el nuevo</translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation>Copiar la dirección</translation>
    </message>
    <message>
        <source>Copied. Whoever has it can choose New space, then “Join an open space”.</source>
        <translation>Copiada. Quien la tenga puede elegir «Nuevo espacio» y luego «Unirse a un espacio abierto».</translation>
    </message>
    <message>
        <source>Send a receipt for all I hold and gave…</source>
        <translation>Enviar un recibo de todo lo que tengo y di…</translation>
    </message>
    <message>
        <source>Move to a new space…</source>
        <translation>Trasladar a un espacio nuevo…</translation>
    </message>
    <message>
        <source>Name and settings…</source>
        <translation>Nombre y ajustes…</translation>
    </message>
    <message>
        <source>Forget this space…</source>
        <translation>Olvidar este espacio…</translation>
    </message>
    <message>
        <source>Save a report</source>
        <translation>Guardar un informe</translation>
    </message>
    <message>
        <source>Access to %1</source>
        <translation>Acceso a %1</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>Hoja de cálculo (*.csv)</translation>
    </message>
    <message>
        <source>For programs (*.json)</source>
        <translation>Para programas (*.json)</translation>
    </message>
    <message>
        <source>The report is saved, with only what matches the filters.</source>
        <translation>Se guardó el informe, solo con lo que coincide con los filtros.</translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation>Se guardó el informe.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>A bar without a start date begins when this computer learnt of it.</source>
        <translation>Una barra sin fecha de inicio empieza cuando este equipo supo de ese acceso.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more…</source>
        <translation>
            <numerusform>%Ln más…</numerusform>
            <numerusform>%Ln más…</numerusform>
        </translation>
    </message>
    <message>
        <source>Who has access, from the owner down</source>
        <translation>Quién tiene acceso, desde el propietario hacia abajo</translation>
    </message>
    <message>
        <source>Nothing matches. Clear the search or the filters to see everyone.</source>
        <translation>Nada coincide. Borre la búsqueda o los filtros para ver a todos.</translation>
    </message>
    <message>
        <source>No access is known here yet. Invite someone, or open what you were sent.</source>
        <translation>Aún no se conoce ningún acceso aquí. Invite a alguien o abra lo que le enviaron.</translation>
    </message>
    <message>
        <source>Read capability (view)</source>
        <translation>Capability de lectura (ver)</translation>
    </message>
    <message>
        <source>Write capability (edit)</source>
        <translation>Capability de escritura (editar)</translation>
    </message>
    <message>
        <source>Communal namespace (open space): %1</source>
        <translation>Namespace «communal» (espacio abierto): %1</translation>
    </message>
    <message>
        <source>Owned namespace (managed space): %1</source>
        <translation>Namespace «owned» (espacio gestionado): %1</translation>
    </message>
    <message>
        <source>Subspace (section): %1</source>
        <translation>Subspace (sección): %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>Path prefix (folder): %1</source>
        <translation>Path prefix (carpeta): %1</translation>
    </message>
    <message>
        <source>Timestamps: %1 to %2, on the %3 clock</source>
        <translation>Marcas de tiempo: de %1 a %2, según el reloj %3</translation>
    </message>
    <message>
        <source>open</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>Receiver of step %1: %2</source>
        <translation>Receptor del paso %1: %2</translation>
    </message>
    <message>
        <source>Envelope: %1</source>
        <translation>Sobre: %1</translation>
    </message>
    <message>
        <source>Sender&apos;s public key: %1</source>
        <translation>Clave pública del remitente: %1</translation>
    </message>
    <message>
        <source>Bytes: %1</source>
        <translation>Bytes: %1</translation>
    </message>
    <message>
        <source>What Stile can and cannot do</source>
        <translation>Qué puede y qué no puede hacer Stile</translation>
    </message>
    <message>
        <source>Nobody can give more than they have</source>
        <translation>Nadie puede dar más de lo que tiene</translation>
    </message>
    <message>
        <source>Every step is signed, and can only narrow the section, the folder and the dates.</source>
        <translation>Cada paso va firmado, y solo puede limitar más la sección, la carpeta y las fechas.</translation>
    </message>
    <message>
        <source>An end date is about the items&apos; dates</source>
        <translation>La fecha de fin se refiere a las fechas de los elementos</translation>
    </message>
    <message>
        <source>After it, a viewer can still view older items, and an editor can still erase them. Saving an item again with a later date protects it.</source>
        <translation>Pasada esa fecha, un lector aún puede ver los elementos anteriores, y un editor aún puede borrarlos. Volver a guardar un elemento con una fecha posterior lo protege.</translation>
    </message>
    <message>
        <source>People can pass access on unseen</source>
        <translation>Otros pueden transmitir el acceso sin que usted lo vea</translation>
    </message>
    <message>
        <source>You learn of it from a receipt, or by opening data from a Willow app.</source>
        <translation>Usted se entera por un recibo, o al abrir datos de una aplicación Willow.</translation>
    </message>
    <message>
        <source>A lost key cannot be reset</source>
        <translation>Una clave perdida no se puede restablecer</translation>
    </message>
    <message>
        <source>Only a backup or a recovery sheet brings it back.</source>
        <translation>Solo se recupera con una copia de seguridad o una hoja de recuperación.</translation>
    </message>
    <message>
        <source>Stile %1</source>
        <translation>Stile %1</translation>
    </message>
    <message>
        <source>A stile lets chosen people over a fence.

Free software under the MIT licence, built on Willow and Meadowcap, Qt and libsodium.

The German and Spanish translations are model-made.</source>
        <translation>En inglés, un «stile» es una escalerita que deja cruzar una cerca a las personas elegidas.

Software libre con licencia MIT, basado en Willow y Meadowcap, Qt y libsodium.

Las traducciones al alemán y al español las hizo un modelo de IA.</translation>
    </message>
    <message>
        <source>Main actions</source>
        <translation>Acciones principales</translation>
    </message>
    <message>
        <source>Stile: an example</source>
        <translation>Stile: un ejemplo</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>New space…</source>
        <translation>Nuevo espacio…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Paste and open</source>
        <translation>Pegar y abrir</translation>
    </message>
    <message>
        <source>Search this space</source>
        <translation>Buscar en este espacio</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>This is an example. Try anything: nothing here is kept.</source>
        <translation>Esto es un ejemplo. Pruebe lo que quiera: aquí no se guarda nada.</translation>
    </message>
    <message>
        <source>Leave the example</source>
        <translation>Salir del ejemplo</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Probar un ejemplo</translation>
    </message>
    <message>
        <source>About Stile</source>
        <translation>Acerca de Stile</translation>
    </message>
    <message>
        <source>Undo forgetting “%1”</source>
        <translation>Deshacer: olvidar «%1»</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>«%1» está de vuelta.</translation>
    </message>
    <message>
        <source>“%1” is forgotten. Nobody&apos;s access has changed.</source>
        <translation>Se olvidó «%1». No cambió el acceso de nadie.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Decide who may view and edit your Willow data.</source>
        <translation>Decida quién puede ver y editar sus datos de Willow.</translation>
    </message>
    <message>
        <source>Keep the records in this folder.</source>
        <translation>Guardar los registros en esta carpeta.</translation>
    </message>
    <message>
        <source>Something to open for review.</source>
        <translation>Algo que abrir para revisarlo.</translation>
    </message>
    <message>
        <source>Spaces, People and Me</source>
        <translation>Espacios, Personas y Yo</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Espacios</translation>
    </message>
    <message>
        <source>Type your name first.</source>
        <translation>Escriba primero su nombre.</translation>
    </message>
    <message>
        <source>Create a space</source>
        <translation>Crear un espacio</translation>
    </message>
    <message>
        <source>Open an invitation</source>
        <translation>Abrir una invitación</translation>
    </message>
    <message>
        <source>I have a backup…</source>
        <translation>Tengo una copia de seguridad…</translation>
    </message>
    <message>
        <source>Welcome to Stile</source>
        <translation>Le damos la bienvenida a Stile</translation>
    </message>
    <message>
        <source>What should others call you?</source>
        <translation>¿Cómo quiere que le llamen?</translation>
    </message>
    <message>
        <source>No spaces yet</source>
        <translation>Aún no hay espacios</translation>
    </message>
    <message>
        <source>Open an invitation…</source>
        <translation>Abrir una invitación…</translation>
    </message>
    <message>
        <source>Send my card…</source>
        <translation>Enviar mi tarjeta…</translation>
    </message>
    <message>
        <source>The damaged records are kept as “%1” in Stile&apos;s folder.</source>
        <translation>Los registros dañados se conservan como «%1» en la carpeta de Stile.</translation>
    </message>
    <message>
        <source>There is a good automatic copy from %1.</source>
        <translation>Hay una copia automática en buen estado del %1.</translation>
    </message>
    <message>
        <source>Go back to the copy</source>
        <translation>Volver a esa copia</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar copia de seguridad…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Stile cannot open its records</source>
        <translation>Stile no puede abrir sus registros</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>See stile-cli gate connect and gate serve.</source>
        <translation>Vea stile-cli gate connect y gate serve.</translation>
    </message>
    <message>
        <source>stile-cli link open asks it, and link join accepts.</source>
        <translation>stile-cli link open la consulta, y link join acepta.</translation>
    </message>
    <message>
        <source>Here, that is stile-cli gate connect.</source>
        <translation>Aquí, eso es stile-cli gate connect.</translation>
    </message>
    <message>
        <source>New links are made at the gate %1. Whoever runs it can use all the access that you give a link.</source>
        <translation>Los enlaces nuevos se crean en la pasarela %1. Quien la gestiona puede usar todo el acceso que usted dé a un enlace.</translation>
    </message>
    <message>
        <source>The line is a secret, and others can read a command&apos;s arguments. Put it in a file, or give - and pipe it in.</source>
        <translation>La línea es secreta, y otros pueden leer los argumentos de una orden. Guárdela en un archivo, o indique - y pásela por una tubería.</translation>
    </message>
    <message>
        <source>No gate is connected, and the window serves no links. Links at other gates go on as they are.</source>
        <translation>No hay ninguna pasarela conectada, y la ventana no sirve enlaces. Los enlaces de otras pasarelas siguen como están.</translation>
    </message>
    <message>
        <source>Serving links at %1, for whoever can reach that address, until you press Ctrl+C.</source>
        <translation>Sirviendo enlaces en %1, para quien llegue a esa dirección, hasta que pulse Ctrl+C.</translation>
    </message>
    <message>
        <source>Make new links at the gate whose line is in the file. - is standard input.</source>
        <translation>Crear los enlaces nuevos en la pasarela cuya línea está en el archivo. - es la entrada estándar.</translation>
    </message>
    <message>
        <source>Name the gate at which new links are made.</source>
        <translation>Nombrar la pasarela en la que se crean los enlaces nuevos.</translation>
    </message>
    <message>
        <source>Forget that gate&apos;s line.</source>
        <translation>Olvidar la línea de esa pasarela.</translation>
    </message>
    <message>
        <source>Serve links from this computer, and make new ones here. They work while this runs.</source>
        <translation>Servir enlaces desde este equipo y crear aquí los nuevos. Funcionan mientras esto esté en marcha.</translation>
    </message>
    <message>
        <source>Give only one of --seats, --public and --to.</source>
        <translation>Indique solo una de --seats, --public y --to.</translation>
    </message>
    <message>
        <source>%1 to “%2”, at %3: %4</source>
        <translation>%1 a «%2», en %3: %4</translation>
    </message>
    <message>
        <source>%1 (removed)</source>
        <translation>%1 (fuera)</translation>
    </message>
    <message>
        <source>%1 to “%2”: %3</source>
        <translation>%1 a «%2»: %3</translation>
    </message>
    <message>
        <source>An extension has an end. For a link without one, make a new link.</source>
        <translation>Una prórroga tiene un final. Para un enlace sin final, cree uno nuevo.</translation>
    </message>
    <message>
        <source>The address stays the same. %1</source>
        <translation>La dirección no cambia. %1</translation>
    </message>
    <message>
        <source>Give access as a link that you can close. It needs a gate.</source>
        <translation>Dar acceso con un enlace que se puede cerrar. Necesita una pasarela.</translation>
    </message>
    <message>
        <source>What to call the link in your tree.</source>
        <translation>Cómo llamar al enlace en su árbol.</translation>
    </message>
    <message>
        <source>How many people may join. Default: 1.</source>
        <translation>Cuántas personas pueden unirse. Por defecto: 1.</translation>
    </message>
    <message>
        <source>Anyone who has the link may join.</source>
        <translation>Cualquiera que tenga el enlace puede unirse.</translation>
    </message>
    <message>
        <source>Only these may join; may be repeated.</source>
        <translation>Solo estas personas pueden unirse; se puede repetir.</translation>
    </message>
    <message>
        <source>How much they get at a time. Default: 7d.</source>
        <translation>Cuánto reciben cada vez. Por defecto: 7d.</translation>
    </message>
    <message>
        <source>Print a link&apos;s address again.</source>
        <translation>Mostrar otra vez la dirección de un enlace.</translation>
    </message>
    <message>
        <source>Ask a link&apos;s gate what is offered. It takes no seat.</source>
        <translation>Preguntar a la pasarela de un enlace qué se ofrece. No ocupa ninguna plaza.</translation>
    </message>
    <message>
        <source>Accept a link, which takes a seat.</source>
        <translation>Aceptar un enlace, lo que ocupa una plaza.</translation>
    </message>
    <message>
        <source>Fetch new leases, and learn who joined your links. New keys that you accepted take over their seats.</source>
        <translation>Renovar el acceso y saber quién se unió a sus enlaces. Las claves nuevas que aceptó ocupan sus plazas.</translation>
    </message>
    <message>
        <source>List links and who came through them, as of the last link renew.</source>
        <translation>Listar los enlaces y quién llegó por ellos, según el último link renew.</translation>
    </message>
    <message>
        <source>Give a link a later end. Its address stays the same.</source>
        <translation>Dar a un enlace un final posterior. Su dirección no cambia.</translation>
    </message>
    <message>
        <source>Give someone no more leases, and say when their last one ends.</source>
        <translation>No renovar más el acceso de alguien, y decir cuándo termina.</translation>
    </message>
    <message>
        <source>Let nobody else join.</source>
        <translation>No dejar que se una nadie más.</translation>
    </message>
    <message>
        <source>Also remove everyone who has joined.</source>
        <translation>Quitar también a todos los que se han unido.</translation>
    </message>
    <message>
        <source>This is not enough: a link renews their access until you remove them from it.</source>
        <translation>Esto no basta: un enlace renueva su acceso hasta que usted quite de él a esta persona.</translation>
    </message>
    <message>
        <source>%1 goes on letting people in, and you could no longer close it. Close it first.</source>
        <translation>%1 seguirá dejando entrar a gente, y usted ya no podría cerrarlo. Ciérrelo antes.</translation>
    </message>
    <message>
        <source>Your access through %1 is no longer renewed.</source>
        <translation>Su acceso mediante %1 ya no se renovará.</translation>
    </message>
    <message>
        <source>Links name the address that serves them, so give one address of this computer and a port, with a colon between them.</source>
        <translation>Los enlaces nombran la dirección que los sirve; indique una dirección de este equipo y un puerto, separados por dos puntos.</translation>
    </message>
    <message>
        <source>Closed by the owner</source>
        <translation>Cerrado por el propietario</translation>
    </message>
    <message>
        <source>No seats left</source>
        <translation>No quedan plazas</translation>
    </message>
    <message>
        <source>This link has ended</source>
        <translation>Este enlace ha terminado</translation>
    </message>
    <message>
        <source>Your own link</source>
        <translation>Su propio enlace</translation>
    </message>
    <message>
        <source>A genuine invitation link</source>
        <translation>Un enlace de invitación auténtico</translation>
    </message>
    <message>
        <source>You get %1 at a time from the gate %2, and Stile renews that by itself until the sender ends it. Accepting tells the gate and the sender your name and your key.</source>
        <translation>Recibe %1 cada vez de la pasarela %2, y Stile lo renueva solo hasta que el remitente lo termine. Al aceptar, la pasarela y el remitente conocen su nombre y su clave.</translation>
    </message>
    <message>
        <source>It works only for the people whom the sender chose.</source>
        <translation>Solo funciona para las personas que eligió el remitente.</translation>
    </message>
    <message>
        <source>An invitation link</source>
        <translation>Un enlace de invitación</translation>
    </message>
    <message>
        <source>It leads to the gate %1, which knows what is offered and by whom. Stile has not contacted it.</source>
        <translation>Lleva a la pasarela %1, que sabe qué se ofrece y quién lo ofrece. Stile no ha contactado con ella.</translation>
    </message>
    <message>
        <source>If Stile asks, the gate sees your computer&apos;s internet address, but not your name. Asking accepts nothing and uses nothing up.</source>
        <translation>Si Stile pregunta, la pasarela ve la dirección de internet de su equipo, pero no su nombre. Preguntar no acepta ni gasta nada.</translation>
    </message>
    <message>
        <source>It renews by itself while Stile is open.</source>
        <translation>Se renueva solo mientras Stile está abierto.</translation>
    </message>
    <message>
        <source>Nobody new can join. Whoever has joined stays in until you remove them.</source>
        <translation>Nadie más puede unirse. Quien ya se unió sigue dentro hasta que usted lo quite.</translation>
    </message>
    <message>
        <source>Nobody is known to have joined. Nobody can from now on.</source>
        <translation>Que se sepa, nadie se ha unido. A partir de ahora nadie puede.</translation>
    </message>
    <message>
        <source>Takes effect by %1, when the last access that the gate gave them runs out.</source>
        <translation>Surte efecto como tarde el %1, cuando caduque el último acceso que dio la pasarela.</translation>
    </message>
    <message>
        <source>The link itself still works, and may let them in again under a new key. To prevent that, close it.</source>
        <translation>El enlace sigue funcionando y puede dejarle entrar de nuevo con otra clave. Para evitarlo, ciérrelo.</translation>
    </message>
    <message>
        <source>Waiting for the gate %1…</source>
        <translation>Esperando a la pasarela %1…</translation>
    </message>
    <message>
        <source>It works only for the people you chose. Send it by mail or chat.</source>
        <translation>Solo funciona para las personas que eligió. Envíelo por correo o chat.</translation>
    </message>
    <message>
        <source>Anyone who has this link can join, until you close it.</source>
        <translation>Cualquiera que tenga este enlace puede unirse, hasta que usted lo cierre.</translation>
    </message>
    <message>
        <source>The first person to accept this link gets the access. Send it privately.</source>
        <translation>La primera persona que acepte este enlace obtiene el acceso. Envíelo en privado.</translation>
    </message>
    <message>
        <source>The first %L1 people to accept this link get the access. Send it privately.</source>
        <translation>Las primeras %L1 personas que acepten este enlace obtienen el acceso. Envíelo en privado.</translation>
    </message>
    <message>
        <source>It works on this computer only.</source>
        <translation>Solo funciona en este equipo.</translation>
    </message>
    <message>
        <source>It works while Stile is open on this computer, for people who can reach it.</source>
        <translation>Funciona mientras Stile esté abierto en este equipo, para quien pueda llegar a él.</translation>
    </message>
    <message>
        <source>Tell them to paste it into Stile: a browser would warn about this gate.</source>
        <translation>Pida que lo peguen en Stile: un navegador advertiría sobre esta pasarela.</translation>
    </message>
    <message>
        <source>Renewed. %1</source>
        <translation>Renovado. %1</translation>
    </message>
    <message>
        <source>The gate still knows you by your old key: send the owner your notice of the new one.</source>
        <translation>La pasarela aún le conoce por su clave antigua: envíe al propietario su aviso de la nueva.</translation>
    </message>
    <message>
        <source>The list of who joined is up to date.</source>
        <translation>La lista de quienes se unieron está al día.</translation>
    </message>
    <message numerus="yes">
        <source>%n new key(s) took over from the old.</source>
        <translation>
            <numerusform>%n clave nueva sustituyó a la antigua.</numerusform>
            <numerusform>%n claves nuevas sustituyeron a las antiguas.</numerusform>
        </translation>
    </message>
    <message>
        <source>came through a link, which stays with the old space</source>
        <translation>llegó por un enlace, que se queda en el espacio antiguo</translation>
    </message>
    <message>
        <source>%1 joined “%2” by a link.</source>
        <translation>%1 se unió a «%2» por un enlace.</translation>
    </message>
    <message>
        <source>Removed %1 from a link to “%2”.</source>
        <translation>Se quitó a %1 de un enlace a «%2».</translation>
    </message>
    <message>
        <source>Closed %1 to “%2”.</source>
        <translation>Se cerró %1 a «%2».</translation>
    </message>
    <message>
        <source>Nobody gets access through it any more.</source>
        <translation>Ya nadie recibe acceso por él.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody new can join. %n (person is|people are) still in.</source>
        <translation>
            <numerusform>Nadie más puede unirse. %n persona sigue dentro.</numerusform>
            <numerusform>Nadie más puede unirse. %n personas siguen dentro.</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Cerrado</translation>
    </message>
    <message>
        <source>Open to anyone, %L1 joined</source>
        <translation>Abierto a todos; se han unido: %L1</translation>
    </message>
    <message numerus="yes">
        <source>Open, %L1 of %Ln seat(s) taken</source>
        <translation>
            <numerusform>Abierto, %L1 de %Ln plaza ocupada</numerusform>
            <numerusform>Abierto, %L1 de %Ln plazas ocupadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Last checked %1.</source>
        <translation>Última comprobación: %1.</translation>
    </message>
    <message>
        <source>Renews through the link</source>
        <translation>Se renueva por el enlace</translation>
    </message>
    <message>
        <source>They get %1 at a time, until you remove them or the link ends. The date shown is the latest that they could have when Stile last checked, %2.</source>
        <translation>Recibe %1 cada vez, hasta que usted la quite o termine el enlace. La fecha es la más tardía que podía tener en la última comprobación (%2).</translation>
    </message>
    <message>
        <source>Not on the gate&apos;s list</source>
        <translation>No está en la lista de la pasarela</translation>
    </message>
    <message>
        <source>The gate gave this, but did not list them when Stile last checked, %1. If checking again does not change that, distrust the gate.</source>
        <translation>La pasarela dio esto, pero no nombró a esta persona en la última comprobación (%1). Si otra comprobación no cambia nada, desconfíe de la pasarela.</translation>
    </message>
    <message>
        <source>Old key</source>
        <translation>Clave antigua</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Fuera</translation>
    </message>
    <message>
        <source>The gate gives them nothing more. The date shown is the latest that they can have.</source>
        <translation>La pasarela no le da nada más. La fecha es la más tardía que puede tener.</translation>
    </message>
    <message>
        <source>You keep what you have, and get nothing later.</source>
        <translation>Conserva lo que tiene, y no recibe nada posterior.</translation>
    </message>
    <message>
        <source>You joined this link</source>
        <translation>Usted se unió a este enlace</translation>
    </message>
    <message>
        <source>Renews by itself</source>
        <translation>Se renueva solo</translation>
    </message>
    <message>
        <source>The gate %1 gives you %2 at a time, and Stile fetches more while it runs. Last renewed %3.</source>
        <translation>La pasarela %1 le da %2 cada vez, y Stile pide más mientras está abierto. Última renovación: %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n hora</numerusform>
            <numerusform>%n horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuto</numerusform>
            <numerusform>%n minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>Whoever runs the gate %1 can use all of the link&apos;s access until its end date, in every section, even after you close it.</source>
        <translation>Quien gestiona la pasarela %1 puede usar todo el acceso del enlace hasta su fecha final, en todas las secciones, incluso después de que usted lo cierre.</translation>
    </message>
    <message>
        <source>Whoever runs the gate %1 can use all of the link&apos;s access until its end date, even after you close it.</source>
        <translation>Quien gestiona la pasarela %1 puede usar todo el acceso del enlace hasta su fecha final, incluso después de que usted lo cierre.</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Enlace %1</translation>
    </message>
    <message>
        <source>Link “%1”</source>
        <translation>Enlace «%1»</translation>
    </message>
    <message>
        <source>whoever joins by the link</source>
        <translation>quien se una por el enlace</translation>
    </message>
    <message>
        <source>whoever joins by the link “%1”</source>
        <translation>quien se una por el enlace «%1»</translation>
    </message>
    <message>
        <source>This line connects Stile to a gate, and is a secret: do not pass it on. To use it, choose “Gate for links…” in the File menu.</source>
        <translation>Esta línea conecta Stile con una pasarela y es secreta: no la pase a nadie. Para usarla, elija «Pasarela de enlaces…» en el menú Archivo.</translation>
    </message>
    <message>
        <source>This is not the line that a gate prints, which begins with “stile-gate+”. Ask whoever runs the gate for it.</source>
        <translation>Esta no es la línea que muestra una pasarela, que empieza por «stile-gate+». Pídala a quien gestiona la pasarela.</translation>
    </message>
    <message>
        <source>The gate&apos;s line is incomplete or was changed. Copy all of it again.</source>
        <translation>La línea de la pasarela está incompleta o se ha cambiado. Cópiela entera otra vez.</translation>
    </message>
    <message>
        <source>You made no link called “%1” in this space.</source>
        <translation>No ha creado ningún enlace llamado «%1» en este espacio.</translation>
    </message>
    <message>
        <source>A link has 1 to 100,000 seats or up to 1,000 chosen people, gives a minute to a year at a time, and is made of at most 32 parts of your access.</source>
        <translation>Un enlace tiene de 1 a 100.000 plazas o hasta 1000 personas elegidas, da de un minuto a un año cada vez y se compone como mucho de 32 partes de su acceso.</translation>
    </message>
    <message>
        <source>The gate %1 does not accept this line any more. Ask whoever runs it for a new one, and connect again.</source>
        <translation>La pasarela %1 ya no acepta esta línea. Pida una nueva a quien la gestiona y vuelva a conectarla.</translation>
    </message>
    <message>
        <source>This computer cannot serve links: %1. Its address may have changed, or another program may have the port.</source>
        <translation>Este equipo no puede servir enlaces: %1. Puede que su dirección haya cambiado o que otro programa use el puerto.</translation>
    </message>
    <message>
        <source>Stile cannot reach the gate %1. Check your connection and try again; if it is someone&apos;s own computer, that must be switched on.</source>
        <translation>Stile no llega a la pasarela %1. Compruebe su conexión y vuelva a intentarlo; si es el equipo de alguien, debe estar encendido.</translation>
    </message>
    <message>
        <source>The gate %1 is too busy to answer, or out of order. Try again in a while.</source>
        <translation>La pasarela %1 está demasiado ocupada o averiada. Vuelva a intentarlo más tarde.</translation>
    </message>
    <message>
        <source>What answers at %1 cannot prove that it is the gate, so Stile told it nothing. Try another network, or ask the sender.</source>
        <translation>Lo que responde en %1 no puede demostrar que es la pasarela, así que Stile no le ha dicho nada. Pruebe otra red o pregunte al remitente.</translation>
    </message>
    <message>
        <source>The gate %1 uses no encryption, so anyone on the way could take the link. Stile did not contact it. Tell whoever runs it.</source>
        <translation>La pasarela %1 no usa cifrado, así que cualquiera podría tomar el enlace por el camino. Stile no ha contactado con ella. Avise a quien la gestiona.</translation>
    </message>
    <message>
        <source>Something answers at %1, but it is not a gate. If this network asks you to sign in, do that and try again.</source>
        <translation>Algo responde en %1, pero no es una pasarela. Si esta red pide iniciar sesión, hágalo y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>The gate %1 refused, saying: “%2”.</source>
        <translation>La pasarela %1 se negó, diciendo: «%2».</translation>
    </message>
    <message>
        <source>The gate %1 no longer knows this link, and serves nobody through it. Make a new one, or ask whoever runs the gate.</source>
        <translation>La pasarela %1 ya no conoce este enlace y no atiende a nadie por él. Cree uno nuevo o pregunte a quien la gestiona.</translation>
    </message>
    <message>
        <source>Check your clock: this computer&apos;s time is more than five minutes from the gate&apos;s. Set it right and try again.</source>
        <translation>Compruebe su reloj: la hora de este equipo difiere más de cinco minutos de la de la pasarela. Ajústela y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>The gate %1 answered with access that is not genuine. None of it was stored. Tell whoever sent you the link.</source>
        <translation>La pasarela %1 respondió con un acceso que no es auténtico. No se guardó nada de él. Avise a quien le envió el enlace.</translation>
    </message>
    <message>
        <source>The link was closed by the owner, or the gate does not know it. Ask the sender for a new one.</source>
        <translation>El propietario cerró el enlace, o la pasarela no lo conoce. Pida uno nuevo al remitente.</translation>
    </message>
    <message>
        <source>There are no seats left: as many people as the link allows have joined. Ask the sender for a new one.</source>
        <translation>No quedan plazas: ya se han unido tantas personas como permite el enlace. Pida uno nuevo al remitente.</translation>
    </message>
    <message>
        <source>This link works only for the people whom the sender chose. Send them your contact card, and ask for a new one.</source>
        <translation>Este enlace solo funciona para las personas que eligió el remitente. Envíele su tarjeta de contacto y pida uno nuevo.</translation>
    </message>
    <message>
        <source>The owner has removed you from this link. Ask them if you need access again.</source>
        <translation>El propietario le ha quitado de este enlace. Pregúntele si vuelve a necesitar acceso.</translation>
    </message>
    <message>
        <source>The gate now serves your link to a key that is not on this computer. If that is not yours, tell the owner.</source>
        <translation>La pasarela sirve ahora su enlace a una clave que no está en este equipo. Si no es suya, avise al propietario.</translation>
    </message>
    <message>
        <source>The link has reached its end date. Ask the sender to renew it; its address then works again.</source>
        <translation>El enlace ha llegado a su fecha final. Pida al remitente que lo renueve; su dirección volverá a funcionar.</translation>
    </message>
    <message>
        <source>The link&apos;s dates are still too far ahead. Open it again nearer the time.</source>
        <translation>Las fechas del enlace aún quedan muy lejos. Vuelva a abrirlo cuando se acerquen.</translation>
    </message>
    <message>
        <source>You made this link, and it works. Send it to the people whom it is for.</source>
        <translation>Usted creó este enlace, y funciona. Envíelo a las personas a las que va dirigido.</translation>
    </message>
    <message>
        <source>This link was not made on this computer, or its keys are no longer here.</source>
        <translation>Este enlace no se creó en este equipo, o sus claves ya no están aquí.</translation>
    </message>
    <message>
        <source>You have closed this link, and it cannot be opened again. Make a new one.</source>
        <translation>Ha cerrado este enlace, y no se puede volver a abrir. Cree uno nuevo.</translation>
    </message>
    <message>
        <source>The link does not serve this person: they never joined by it, or were removed before.</source>
        <translation>El enlace no atiende a esta persona: nunca se unió por él, o ya se la quitó.</translation>
    </message>
    <message>
        <source>This is a link: its gate has to be asked before there is anything to accept.</source>
        <translation>Esto es un enlace: hay que consultar su pasarela antes de que haya algo que aceptar.</translation>
    </message>
    <message>
        <source>Make the link</source>
        <translation>Crear el enlace</translation>
    </message>
    <message>
        <source>Renew %1</source>
        <translation>Renovar %1</translation>
    </message>
    <message>
        <source>The link&apos;s address stays the same. Whoever has joined gets the later dates too, and has nothing to accept.</source>
        <translation>La dirección del enlace no cambia. Quien ya se unió recibe también las nuevas fechas, y no tiene que aceptar nada.</translation>
    </message>
    <message>
        <source>The link is renewed until %1.</source>
        <translation>El enlace está renovado hasta el %1.</translation>
    </message>
    <message>
        <source>Only this computer (%1)</source>
        <translation>Solo este equipo (%1)</translation>
    </message>
    <message>
        <source>People on my own network (%1)</source>
        <translation>Personas de mi propia red (%1)</translation>
    </message>
    <message>
        <source>Anyone on the internet (%1)</source>
        <translation>Cualquiera en internet (%1)</translation>
    </message>
    <message>
        <source>Gate for links</source>
        <translation>Pasarela de enlaces</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>A gate is a small service that hands out a link&apos;s access a few days at a time, so that you can end it. Whoever runs the gate can use all that you give a link.</source>
        <translation>Una pasarela es un pequeño servicio que reparte el acceso de un enlace por unos días cada vez, para que usted pueda terminarlo. Quien la gestiona puede usar todo lo que usted dé a un enlace.</translation>
    </message>
    <message>
        <source>Paste the line that the gate prints</source>
        <translation>Pegue la línea que muestra la pasarela</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Connect a gate</source>
        <translation>Conectar una pasarela</translation>
    </message>
    <message>
        <source>Best if you, or someone you trust, runs one on a server that is always on.</source>
        <translation>Es lo mejor si usted, o alguien de confianza, tiene una en un servidor siempre encendido.</translation>
    </message>
    <message>
        <source>Who can reach it</source>
        <translation>Quién llega a él</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Activar</translation>
    </message>
    <message>
        <source>Serve links from this computer</source>
        <translation>Servir enlaces desde este equipo</translation>
    </message>
    <message>
        <source>This computer must stay on, with Stile open and at the same address, whenever someone joins or renews. Otherwise their access runs out.</source>
        <translation>Este equipo debe estar encendido, con Stile abierto y en la misma dirección, siempre que alguien se una o renueve. Si no, su acceso caduca.</translation>
    </message>
    <message>
        <source>This computer serves links</source>
        <translation>Este equipo sirve enlaces</translation>
    </message>
    <message>
        <source>Who can reach it: %1. It must stay on, with Stile open. While it is off, nobody can join or renew.</source>
        <translation>Quién llega a él: %1. Debe seguir encendido, con Stile abierto. Mientras esté apagado, nadie puede unirse ni renovar.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>No gate is connected yet.</source>
        <translation>Aún no hay ninguna pasarela conectada.</translation>
    </message>
    <message>
        <source>New links are served from this computer.</source>
        <translation>Los enlaces nuevos se sirven desde este equipo.</translation>
    </message>
    <message>
        <source>New links are served by %1.</source>
        <translation>Los enlaces nuevos los sirve %1.</translation>
    </message>
    <message>
        <source>Also remove everyone who has joined</source>
        <translation>Quitar también a todos los que se han unido</translation>
    </message>
    <message>
        <source>The link is closed.</source>
        <translation>El enlace está cerrado.</translation>
    </message>
    <message>
        <source>Close the link</source>
        <translation>Cerrar el enlace</translation>
    </message>
    <message>
        <source>Remove everyone who has joined</source>
        <translation>Quitar a todos los que se han unido</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>Se quitó a: %1.</translation>
    </message>
    <message>
        <source>Remove them from %1</source>
        <translation>Quitar de %1</translation>
    </message>
    <message>
        <source>Remove this person</source>
        <translation>Quitar a esta persona</translation>
    </message>
    <message>
        <source>Check who joined</source>
        <translation>Ver quién se unió</translation>
    </message>
    <message>
        <source>Renew now</source>
        <translation>Renovar ahora</translation>
    </message>
    <message>
        <source>Show the link…</source>
        <translation>Mostrar el enlace…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Set up a gate…</source>
        <translation>Configurar pasarela…</translation>
    </message>
    <message>
        <source>Who may join</source>
        <translation>Quién puede unirse</translation>
    </message>
    <message>
        <source>Whoever gets it, up to</source>
        <translation>Quien lo reciba, hasta</translation>
    </message>
    <message>
        <source>Only people whose card I have</source>
        <translation>Solo personas cuya tarjeta tengo</translation>
    </message>
    <message>
        <source>Anyone: I will publish it</source>
        <translation>Cualquiera: lo voy a publicar</translation>
    </message>
    <message>
        <source>How many people</source>
        <translation>Cuántas personas</translation>
    </message>
    <message numerus="yes">
        <source>(person|people)</source>
        <translation>
            <numerusform>persona</numerusform>
            <numerusform>personas</numerusform>
        </translation>
    </message>
    <message>
        <source>Within a day; they must open Stile daily</source>
        <translation>En un día; deben abrir Stile a diario</translation>
    </message>
    <message>
        <source>Within a week; they must open Stile weekly</source>
        <translation>En una semana; deben abrir Stile cada semana</translation>
    </message>
    <message>
        <source>Within a month; they must open Stile monthly</source>
        <translation>En un mes; deben abrir Stile cada mes</translation>
    </message>
    <message>
        <source>Optional. Only you see this name</source>
        <translation>Opcional. Solo usted ve este nombre</translation>
    </message>
    <message>
        <source>Ending takes effect</source>
        <translation>Terminar surte efecto</translation>
    </message>
    <message>
        <source>They get %1 at a time. You can close the link or remove someone, which takes effect when that time is up.</source>
        <translation>Reciben %1 cada vez. Puede cerrar el enlace o quitar a alguien, lo que surte efecto al acabar ese plazo.</translation>
    </message>
    <message>
        <source>The link</source>
        <translation>El enlace</translation>
    </message>
    <message>
        <source>Copy the link</source>
        <translation>Copiar el enlace</translation>
    </message>
    <message>
        <source>The link is in the space&apos;s tree from now on. There you can show it again, see who joined, and close it.</source>
        <translation>El enlace queda en el árbol del espacio. Allí puede volver a mostrarlo, ver quién se unió y cerrarlo.</translation>
    </message>
    <message>
        <source>Gate for links…</source>
        <translation>Pasarela de enlaces…</translation>
    </message>
    <message>
        <source>A link to “%1” still serves someone&apos;s old key. %2</source>
        <translation>Un enlace a «%1» aún atiende la clave antigua de alguien. %2</translation>
    </message>
    <message>
        <source>Your access to “%1” was not renewed. %2</source>
        <translation>Su acceso a «%1» no se ha renovado. %2</translation>
    </message>
    <message>
        <source>Open an invitation, a link, a contact card, a request, a receipt or data from a Willow app. Stile says what it is, and stores nothing until you accept.</source>
        <translation>Abra una invitación, un enlace, una tarjeta de contacto, una solicitud, un recibo o datos de una aplicación Willow. Stile le dice qué es y no guarda nada hasta que usted acepte.</translation>
    </message>
    <message>
        <source>Ask the gate what is offered</source>
        <translation>Preguntar a la pasarela qué se ofrece</translation>
    </message>
    <message>
        <source>Your link was closed by the owner. You keep what you have until its end date.</source>
        <translation>El propietario cerró su enlace. Conserva lo que tiene hasta su fecha final.</translation>
    </message>
    <message>
        <source>They can also still write by dating an item back, and so erase older items. To protect those, save them again in your app after that day.</source>
        <translation>También puede seguir escribiendo con una fecha anterior, y así borrar elementos antiguos. Para protegerlos, guárdelos de nuevo en su aplicación después de ese día.</translation>
    </message>
    <message>
        <source>Takes effect once the others use the new space. This also shuts out whoever runs the gate. The link keeps its access to the old space.</source>
        <translation>Surte efecto cuando los demás usen el espacio nuevo. También deja fuera a quien gestiona la pasarela. El enlace conserva su acceso al espacio antiguo.</translation>
    </message>
    <message>
        <source>A receipt says who holds some access, and who gave it. It gives nobody any access.</source>
        <translation>Un recibo dice quién tiene un acceso y quién se lo dio. No da acceso a nadie.</translation>
    </message>
    <message>
        <source>Anyone who holds this ticket can use it, any number of times. Accepting makes the access yours too; you can then delete the message that it came in.</source>
        <translation>Cualquiera que tenga este pase puede usarlo, tantas veces como quiera. Al aceptarlo, el acceso también es suyo; después puede borrar el mensaje en el que llegó.</translation>
    </message>
    <message>
        <source>%1; edits own section only</source>
        <translation>%1; solo edita su sección</translation>
    </message>
    <message>
        <source>the same access</source>
        <translation>el mismo acceso</translation>
    </message>
    <message>
        <source>What the gate has handed out cannot be taken back, but you can stop it from handing out more.</source>
        <translation>Lo que la pasarela ha repartido no se puede retirar, pero usted puede impedir que reparta más.</translation>
    </message>
    <message>
        <source>After that day they cannot touch newer items. They can still erase older ones.</source>
        <translation>Después de ese día no podrá tocar elementos más nuevos. Aún podrá borrar los antiguos.</translation>
    </message>
    <message>
        <source>People who have Stile and sent me their contact card</source>
        <translation>Personas que tienen Stile y me enviaron su tarjeta de contacto</translation>
    </message>
    <message>
        <source>Someone without Stile or without a card: make a ticket</source>
        <translation>Alguien sin Stile o sin tarjeta: crear un pase</translation>
    </message>
    <message>
        <source>The backup is saved as %1, and was restored once as a test. Put a copy on a memory stick or another computer.</source>
        <translation>La copia se guardó como %1 y se restauró una vez como prueba. Cópiela a una memoria USB o a otro equipo.</translation>
    </message>
    <message>
        <source>From a backup file and its twelve words</source>
        <translation>Desde una copia de seguridad y sus doce palabras</translation>
    </message>
    <message>
        <source>Brings back your keys, spaces and people.</source>
        <translation>Recupera sus claves, espacios y personas.</translation>
    </message>
    <message>
        <source>These are the words of a backup. Choose its file first; then Stile asks for them.</source>
        <translation>Estas son las palabras de una copia de seguridad. Elija primero su archivo; después Stile se las pedirá.</translation>
    </message>
    <message>
        <source>A receipt lets the sender see that you have it.</source>
        <translation>Con un recibo, el remitente ve que usted lo tiene.</translation>
    </message>
    <message>
        <source>Its false claim: “%1”</source>
        <translation>Lo que afirma falsamente: «%1»</translation>
    </message>
    <message>
        <source>Nothing was stored. It gives no access, and may be a scam. If you expected it, phone the person to ask.</source>
        <translation>No se guardó nada. No da acceso y puede ser un engaño. Si lo esperaba, llame a la persona para preguntar.</translation>
    </message>
    <message>
        <source>Anyone can use any name. To be sure who sent this, phone them and ask for their check code.</source>
        <translation>Cualquiera puede usar cualquier nombre. Para saber quién lo envió, llámele y pídale su código de comprobación.</translation>
    </message>
    <message>
        <source>Code %1 of %2. Scan all, or send the one file.</source>
        <translation>Código %1 de %2. Escanee todos o envíe el archivo.</translation>
    </message>
    <message>
        <source>Anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send or save it now. They will need Stile to open it; the sheet to print explains that.</source>
        <translation>Cualquiera que consiga este pase puede usarlo. Envíelo en privado. Stile no guarda copia, así que envíelo o guárdelo ahora. Para abrirlo hace falta Stile; la hoja para imprimir lo explica.</translation>
    </message>
    <message>
        <source>To prove that it is from you, read them your check code:</source>
        <translation>Para demostrar que es de usted, léale su código de comprobación:</translation>
    </message>
    <message>
        <source>Saved as %1. Now send it to them, by mail for example.</source>
        <translation>Guardado como %1. Ahora envíelo, por ejemplo por correo.</translation>
    </message>
    <message>
        <source>How serious</source>
        <translation>Gravedad</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more (has|have) access to part of it.</source>
        <translation>
            <numerusform>%Ln más tiene acceso a una parte.</numerusform>
            <numerusform>%Ln más tienen acceso a una parte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Did you mean “%1”? With other capitals it is another folder.</source>
        <translation>¿Quería decir «%1»? Con otras mayúsculas es otra carpeta.</translation>
    </message>
    <message>
        <source>%1 (not to be renewed)</source>
        <translation>%1 (no se renovará)</translation>
    </message>
    <message>
        <source>Make a backup, in case this computer is lost.</source>
        <translation>Haga una copia, por si pierde este equipo.</translation>
    </message>
    <message>
        <source>Renewal due</source>
        <translation>Toca renovar</translation>
    </message>
    <message>
        <source>An app&apos;s permission always has an end.</source>
        <translation>El permiso de una aplicación siempre tiene fin.</translation>
    </message>
    <message>
        <source>--format is raw or hex, and raw bytes need --out beside --json.</source>
        <translation>--format es raw o hex, y los bytes sin procesar necesitan --out junto a --json.</translation>
    </message>
    <message>
        <source>Give the app&apos;s public key as --key, and at least one --read or --write.</source>
        <translation>Indique la clave pública de la aplicación con --key, y al menos un --read o --write.</translation>
    </message>
    <message>
        <source>The app names no space. Choose one with --space.</source>
        <translation>La aplicación no nombra ningún espacio. Elija uno con --space.</translation>
    </message>
    <message>
        <source>Give --out for the secret file, and at least one --read or --write. --section is mine, all or a key.</source>
        <translation>Indique --out para el archivo secreto, y al menos un --read o --write. --section es mine, all o una clave.</translation>
    </message>
    <message>
        <source>%1, in %2: %3. %4</source>
        <translation>%1, en %2: %3. %4</translation>
    </message>
    <message>
        <source>This is a Ceramic permission. Use stile-cli cacao renew or cacao export.</source>
        <translation>Es un permiso de Ceramic. Use stile-cli cacao renew o cacao export.</translation>
    </message>
    <message>
        <source>A folder to view; may be repeated.</source>
        <translation>Una carpeta para ver; se puede repetir.</translation>
    </message>
    <message>
        <source>A folder to edit; may be repeated.</source>
        <translation>Una carpeta para editar; se puede repetir.</translation>
    </message>
    <message>
        <source>Whose section, or a key.</source>
        <translation>De quién es la sección, o una clave.</translation>
    </message>
    <message>
        <source>A date (included), a time (excluded) or a span like 30d.</source>
        <translation>Una fecha (incluida), una hora (excluida) o un plazo como 30d.</translation>
    </message>
    <message>
        <source>A space&apos;s name or id.</source>
        <translation>El nombre o el identificador de un espacio.</translation>
    </message>
    <message>
        <source>The file that the app reads. Renewals are written there too.</source>
        <translation>El archivo que lee la aplicación. Las renovaciones también se escriben ahí.</translation>
    </message>
    <message>
        <source>Default: raw in a file, hex on standard output.</source>
        <translation>Por defecto: raw en un archivo, hex en la salida estándar.</translation>
    </message>
    <message>
        <source>Write the request with which an app asks for access.</source>
        <translation>Escribir la solicitud con la que una aplicación pide acceso.</translation>
    </message>
    <message>
        <source>The app&apos;s public key.</source>
        <translation>La clave pública de la aplicación.</translation>
    </message>
    <message>
        <source>What it needs the access for.</source>
        <translation>Para qué necesita el acceso.</translation>
    </message>
    <message>
        <source>Write a stile: link instead of JSON.</source>
        <translation>Escribir un enlace stile: en lugar de JSON.</translation>
    </message>
    <message>
        <source>Write to a file.</source>
        <translation>Escribir en un archivo.</translation>
    </message>
    <message>
        <source>Give an app what it asked for, or less.</source>
        <translation>Dar a una aplicación lo que pidió, o menos.</translation>
    </message>
    <message>
        <source>What to call it here.</source>
        <translation>Cómo llamarla aquí.</translation>
    </message>
    <message>
        <source>Make a key with narrowed access for an app that cannot ask. The file is a secret.</source>
        <translation>Crear una clave con acceso limitado para una aplicación que no puede pedirlo. El archivo es secreto.</translation>
    </message>
    <message>
        <source>List the permissions of apps.</source>
        <translation>Listar los permisos de las aplicaciones.</translation>
    </message>
    <message>
        <source>Allow a Willow app the same for longer. Default: three months more.</source>
        <translation>Permitir lo mismo a una aplicación Willow por más tiempo. Por defecto: tres meses más.</translation>
    </message>
    <message>
        <source>Write a Willow app&apos;s capabilities again.</source>
        <translation>Volver a escribir las capabilities de una aplicación Willow.</translation>
    </message>
    <message>
        <source>Pass your renewed access on to apps that still wait for it.</source>
        <translation>Pasar su acceso renovado a las aplicaciones que aún lo esperan.</translation>
    </message>
    <message>
        <source>Stop renewing an app. What it was given lasts until it expires.</source>
        <translation>Dejar de renovar una aplicación. Lo que recibió dura hasta que caduque.</translation>
    </message>
    <message>
        <source>--format is block, hex, json, car or text.</source>
        <translation>--format es block, hex, json, car o text.</translation>
    </message>
    <message>
        <source>Name the account with --account.</source>
        <translation>Indique la cuenta con --account.</translation>
    </message>
    <message>
        <source>Give either the app&apos;s sign-in message, or --domain and the app&apos;s key.</source>
        <translation>Indique el mensaje de inicio de sesión de la aplicación, o bien --domain y la clave de la aplicación.</translation>
    </message>
    <message>
        <source>--new-key writes a secret session, so it needs --out, and takes no --to or --format.</source>
        <translation>--new-key escribe una sesión secreta, así que necesita --out y no admite --to ni --format.</translation>
    </message>
    <message>
        <source>This is a Willow app. Use stile-cli app renew or app export.</source>
        <translation>Es una aplicación Willow. Use stile-cli app renew o app export.</translation>
    </message>
    <message>
        <source>A kept account&apos;s name, an address or a did:pkh.</source>
        <translation>El nombre de una cuenta guardada, una dirección o un did:pkh.</translation>
    </message>
    <message>
        <source>The app&apos;s did:key.</source>
        <translation>El did:key de la aplicación.</translation>
    </message>
    <message>
        <source>The app&apos;s site.</source>
        <translation>El sitio de la aplicación.</translation>
    </message>
    <message>
        <source>What it may write; may be repeated.</source>
        <translation>Lo que puede escribir; se puede repetir.</translation>
    </message>
    <message>
        <source>Default: as asked, or three months.</source>
        <translation>Por defecto: lo pedido, o tres meses.</translation>
    </message>
    <message>
        <source>What to call the app here.</source>
        <translation>Cómo llamar aquí a la aplicación.</translation>
    </message>
    <message>
        <source>A file; .cbor, .car, .json, .hex, .png and .svg pick the form.</source>
        <translation>Un archivo; .cbor, .car, .json, .hex, .png y .svg eligen la forma.</translation>
    </message>
    <message>
        <source>block, hex, json, car, or text (a CAR file in base64url).</source>
        <translation>block, hex, json, car o text (un archivo CAR en base64url).</translation>
    </message>
    <message>
        <source>Make or import an account key, to sign Ceramic permissions with.</source>
        <translation>Crear o importar una clave de cuenta para firmar permisos de Ceramic.</translation>
    </message>
    <message>
        <source>A Solana account instead of an Ethereum one.</source>
        <translation>Una cuenta de Solana en lugar de una de Ethereum.</translation>
    </message>
    <message>
        <source>Use the secret key that a wallet exported into this file.</source>
        <translation>Usar la clave secreta que una cartera exportó a este archivo.</translation>
    </message>
    <message>
        <source>List the accounts that Stile keeps.</source>
        <translation>Listar las cuentas que guarda Stile.</translation>
    </message>
    <message>
        <source>Sign a Ceramic permission with a kept account.</source>
        <translation>Firmar un permiso de Ceramic con una cuenta guardada.</translation>
    </message>
    <message>
        <source>Make the app&apos;s key too, and write a secret did-session.</source>
        <translation>Crear también la clave de la aplicación y escribir una did-session secreta.</translation>
    </message>
    <message>
        <source>Write the exact text for your own wallet to sign.</source>
        <translation>Escribir el texto exacto que debe firmar su propia cartera.</translation>
    </message>
    <message>
        <source>Check your wallet&apos;s signature on a draft, and make the permission.</source>
        <translation>Comprobar la firma de su cartera en un borrador y crear el permiso.</translation>
    </message>
    <message>
        <source>Sign the same Ceramic permission anew.</source>
        <translation>Firmar de nuevo el mismo permiso de Ceramic.</translation>
    </message>
    <message>
        <source>Only write the text, for your own wallet.</source>
        <translation>Escribir solo el texto, para su propia cartera.</translation>
    </message>
    <message>
        <source>Write a Ceramic permission again.</source>
        <translation>Volver a escribir un permiso de Ceramic.</translation>
    </message>
    <message>
        <source>Take an expired permission, or somebody else&apos;s, off the list.</source>
        <translation>Quitar de la lista un permiso caducado o ajeno.</translation>
    </message>
    <message>
        <source>Check a Ceramic permission, and that it answers your own sign-in.</source>
        <translation>Comprobar un permiso de Ceramic, y que responde a su propio inicio de sesión.</translation>
    </message>
    <message>
        <source>The nonce that you sent.</source>
        <translation>El nonce que usted envió.</translation>
    </message>
    <message>
        <source>Give the app&apos;s permission with --cacao.</source>
        <translation>Indique el permiso de la aplicación con --cacao.</translation>
    </message>
    <message>
        <source>Sign a change in DAG-JSON as a Ceramic app.</source>
        <translation>Firmar un cambio en DAG-JSON como aplicación de Ceramic.</translation>
    </message>
    <message>
        <source>The app&apos;s permission, or its saved session.</source>
        <translation>El permiso de la aplicación, o su sesión guardada.</translation>
    </message>
    <message>
        <source>The app&apos;s Ed25519 or P-256 secret, as 64 hex digits.</source>
        <translation>El secreto Ed25519 o P-256 de la aplicación, en 64 dígitos hexadecimales.</translation>
    </message>
    <message>
        <source>Write JSON to a file, or a CAR file by the ending .car.</source>
        <translation>Escribir JSON en un archivo, o un archivo CAR si termina en .car.</translation>
    </message>
    <message>
        <source>Check a Ceramic change against its permission and its document&apos;s controller.</source>
        <translation>Comprobar un cambio de Ceramic con su permiso y el controlador de su documento.</translation>
    </message>
    <message>
        <source>The account that the document belongs to.</source>
        <translation>La cuenta a la que pertenece el documento.</translation>
    </message>
    <message>
        <source>The document&apos;s id.</source>
        <translation>El identificador del documento.</translation>
    </message>
    <message>
        <source>The id of the document&apos;s model.</source>
        <translation>El identificador del modelo del documento.</translation>
    </message>
    <message>
        <source>To answer it, use stile-cli app allow, or cacao grant for Ceramic.</source>
        <translation>Para responder, use stile-cli app allow, o cacao grant para Ceramic.</translation>
    </message>
    <message>
        <source>Give either --space, or --access and --seed-file.</source>
        <translation>Indique --space, o bien --access y --seed-file.</translation>
    </message>
    <message>
        <source>An entry has --section, --path and --at. An area has --from and --until.</source>
        <translation>Una entrada tiene --section, --path y --at. Un área tiene --from y --until.</translation>
    </message>
    <message>
        <source>Serve this reader: they hold the key to view access that covers it.</source>
        <translation>Atienda a este lector: tiene la clave de un acceso de lectura que lo cubre.</translation>
    </message>
    <message>
        <source>Make a challenge for someone who wants to read from your service. Use each one once.</source>
        <translation>Crear un desafío para quien quiera leer de su servicio. Use cada uno una sola vez.</translation>
    </message>
    <message>
        <source>Prove to a service that you, or an app, hold view access.</source>
        <translation>Demostrar a un servicio que usted, o una aplicación, tiene acceso de lectura.</translation>
    </message>
    <message>
        <source>Answer with your own access to this space.</source>
        <translation>Responder con su propio acceso a este espacio.</translation>
    </message>
    <message>
        <source>Answer with the capabilities in this file.</source>
        <translation>Responder con las capabilities de este archivo.</translation>
    </message>
    <message>
        <source>The key that they are made out to.</source>
        <translation>La clave a cuyo nombre están.</translation>
    </message>
    <message>
        <source>Decide whether to serve a reader an entry, or a whole area.</source>
        <translation>Decidir si se sirve a un lector una entrada, o un área entera.</translation>
    </message>
    <message>
        <source>Default: all.</source>
        <translation>Por defecto: todas.</translation>
    </message>
    <message>
        <source>An entry&apos;s time.</source>
        <translation>La hora de una entrada.</translation>
    </message>
    <message>
        <source>An area&apos;s start. Default: none.</source>
        <translation>El inicio de un área. Por defecto: ninguno.</translation>
    </message>
    <message>
        <source>An area&apos;s end. Default: none.</source>
        <translation>El fin de un área. Por defecto: ninguno.</translation>
    </message>
    <message>
        <source>Kept. You find it under Apps.</source>
        <translation>Guardado. Lo encontrará en Aplicaciones.</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Your own access ends on %1, and so does the app&apos;s for now. Each time yours is renewed, Stile renews the app&apos;s without asking again.</source>
        <translation>Su propio acceso termina el %1, y por ahora también el de la aplicación. Cada vez que se renueve el suyo, Stile renovará el de ella sin volver a preguntar.</translation>
    </message>
    <message>
        <source>Editing includes deleting, and the app can pass its access on.</source>
        <translation>Editar incluye borrar, y la aplicación puede pasar su acceso a otros.</translation>
    </message>
    <message>
        <source>The app can pass its access on.</source>
        <translation>La aplicación puede pasar su acceso a otros.</translation>
    </message>
    <message>
        <source>Your apps still wait for their part; see Apps. %1</source>
        <translation>Sus aplicaciones aún esperan su parte; vea Aplicaciones. %1</translation>
    </message>
    <message>
        <source>%1 is renewed too; save its access under Apps.</source>
        <translation>También se renovó %1; guarde su acceso en Aplicaciones.</translation>
    </message>
    <message>
        <source>%1 is renewed too.</source>
        <translation>También se renovó %1.</translation>
    </message>
    <message>
        <source>the app&apos;s key is no longer in it</source>
        <translation>ya no contiene la clave de la aplicación</translation>
    </message>
    <message>
        <source>This file is a secret: whoever has it can do all that the app can. Give it to the app alone. Stile keeps no copy of the key in it.</source>
        <translation>Este archivo es secreto: quien lo tenga puede hacer todo lo que la aplicación. Déselo solo a ella. Stile no guarda copia de la clave que contiene.</translation>
    </message>
    <message>
        <source>Stile stops renewing it. A permission already given cannot be taken back: it lasts until it expires. %1</source>
        <translation>Stile deja de renovarlo. Un permiso ya dado no se puede retirar: dura hasta que caduque. %1</translation>
    </message>
    <message>
        <source>Your own access was renewed, and the app&apos;s has not followed yet.</source>
        <translation>Su propio acceso se renovó, y el de la aplicación aún no.</translation>
    </message>
    <message>
        <source>For now it reaches to %1, like your own access. It is renewed whenever yours is.</source>
        <translation>Por ahora llega hasta el %1, como su propio acceso. Se renueva siempre con el suyo.</translation>
    </message>
    <message>
        <source>Its reason: “%1”</source>
        <translation>Su motivo: «%1»</translation>
    </message>
    <message>
        <source>Stile saves its access in %1.</source>
        <translation>Stile guarda su acceso en %1.</translation>
    </message>
    <message>
        <source>Stile marks it as not to be renewed. A permission already given cannot be taken back: it lasts until it expires. %1</source>
        <translation>Stile anota que no se renovará. Un permiso ya dado no se puede retirar: dura hasta que caduque. %1</translation>
    </message>
    <message>
        <source>The app can go on using this one until %1.</source>
        <translation>La aplicación puede seguir usando este hasta el %1.</translation>
    </message>
    <message>
        <source>This one never expires.</source>
        <translation>Este no caduca nunca.</translation>
    </message>
    <message>
        <source>You kept this for the record. It was not given from here.</source>
        <translation>Lo guardó como constancia. No se dio desde aquí.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permitido</translation>
    </message>
    <message>
        <source>Waiting for renewal</source>
        <translation>Espera la renovación</translation>
    </message>
    <message>
        <source>Not handed over yet</source>
        <translation>Aún sin entregar</translation>
    </message>
    <message>
        <source>Running out</source>
        <translation>Se deja caducar</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Sin empezar</translation>
    </message>
    <message>
        <source>Several permissions fit “%1”. Name the space with --space, or give the id from stile-cli app list --json.</source>
        <translation>Varios permisos corresponden a «%1». Indique el espacio con --space, o el identificador de stile-cli app list --json.</translation>
    </message>
    <message>
        <source>Only a Ceramic permission that has expired, or is somebody else&apos;s, can be taken off the list.</source>
        <translation>Solo se puede quitar de la lista un permiso de Ceramic caducado o ajeno.</translation>
    </message>
    <message>
        <source>An app asks for permission</source>
        <translation>Una aplicación pide permiso</translation>
    </message>
    <message>
        <source>A Ceramic app asks for permission</source>
        <translation>Una aplicación de Ceramic pide permiso</translation>
    </message>
    <message>
        <source>If you sign it: %1</source>
        <translation>Si lo firma: %1</translation>
    </message>
    <message>
        <source>the app at %1 (key %2)</source>
        <translation>la aplicación de %1 (clave %2)</translation>
    </message>
    <message>
        <source>Cannot be checked here</source>
        <translation>No se puede comprobar aquí</translation>
    </message>
    <message>
        <source>A genuine Ceramic permission</source>
        <translation>Un permiso de Ceramic auténtico</translation>
    </message>
    <message>
        <source>Genuine, but it has expired</source>
        <translation>Auténtico, pero caducado</translation>
    </message>
    <message>
        <source>Genuine, but not valid yet</source>
        <translation>Auténtico, pero aún no válido</translation>
    </message>
    <message>
        <source>The account signed these words with it: “%1”</source>
        <translation>La cuenta firmó también estas palabras: «%1»</translation>
    </message>
    <message>
        <source>It never expires, and a Ceramic permission cannot be taken back.</source>
        <translation>No caduca nunca, y un permiso de Ceramic no se puede retirar.</translation>
    </message>
    <message>
        <source>Signed by the app, but its permission is out of date</source>
        <translation>Firmado por la aplicación, pero su permiso está fuera de plazo</translation>
    </message>
    <message>
        <source>a new document</source>
        <translation>un documento nuevo</translation>
    </message>
    <message>
        <source>a change to a document</source>
        <translation>un cambio en un documento</translation>
    </message>
    <message>
        <source>A genuine Ceramic change</source>
        <translation>Un cambio de Ceramic auténtico</translation>
    </message>
    <message>
        <source>The app signed this change, which is within its permission to %1.</source>
        <translation>La aplicación firmó este cambio, que entra en su permiso para %1.</translation>
    </message>
    <message>
        <source>It counts only if the document belongs to that account. The change does not show whose it is, and Stile does not ask Ceramic.</source>
        <translation>Solo cuenta si el documento pertenece a esa cuenta. El cambio no muestra de quién es, y Stile no consulta a Ceramic.</translation>
    </message>
    <message>
        <source>This needs the app&apos;s secret key, or a saved session that has it.</source>
        <translation>Esto necesita la clave secreta de la aplicación, o una sesión guardada que la contenga.</translation>
    </message>
    <message>
        <source>change everything that the account has on Ceramic</source>
        <translation>cambiar todo lo que la cuenta tiene en Ceramic</translation>
    </message>
    <message numerus="yes">
        <source>write %n kind(s) of document</source>
        <translation>
            <numerusform>escribir %n tipo de documento</numerusform>
            <numerusform>escribir %n tipos de documento</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>change %n document(s)</source>
        <translation>
            <numerusform>cambiar %n documento</numerusform>
            <numerusform>cambiar %n documentos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>make %n particular change(s)</source>
        <translation>
            <numerusform>hacer %n cambio concreto</numerusform>
            <numerusform>hacer %n cambios concretos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>use %n other (address|addresses)</source>
        <translation>
            <numerusform>usar %n dirección más</numerusform>
            <numerusform>usar %n direcciones más</numerusform>
        </translation>
    </message>
    <message>
        <source>sign in, and change nothing on Ceramic</source>
        <translation>iniciar sesión, sin cambiar nada en Ceramic</translation>
    </message>
    <message>
        <source>your account “%1”</source>
        <translation>su cuenta «%1»</translation>
    </message>
    <message>
        <source>the %1 account %2</source>
        <translation>la cuenta de %1 %2</translation>
    </message>
    <message>
        <source>write documents of the kind %1</source>
        <translation>escribir documentos del tipo %1</translation>
    </message>
    <message>
        <source>change the document %1</source>
        <translation>cambiar el documento %1</translation>
    </message>
    <message>
        <source>make one particular change to the document %1</source>
        <translation>hacer un cambio concreto en el documento %1</translation>
    </message>
    <message>
        <source>use the address %1</source>
        <translation>usar la dirección %1</translation>
    </message>
    <message>
        <source>Anyone can put a site&apos;s name into a request. Whoever gets your answer can also sign in to %1 as you, so go on only if that site sent you this.</source>
        <translation>Cualquiera puede poner el nombre de un sitio en una solicitud. Quien reciba su respuesta también puede iniciar sesión como usted en %1, así que siga solo si se la envió ese sitio.</translation>
    </message>
    <message>
        <source>This is a saved session: it contains the app&apos;s secret key. Whoever has it can do all that the app can, so do not pass it around. Stile does not keep the key.</source>
        <translation>Es una sesión guardada: contiene la clave secreta de la aplicación. Quien la tenga puede hacer todo lo que ella, así que no la difunda. Stile no guarda la clave.</translation>
    </message>
    <message>
        <source>Account %1</source>
        <translation>Cuenta %1</translation>
    </message>
    <message>
        <source>their access is not genuine</source>
        <translation>su acceso no es auténtico</translation>
    </message>
    <message>
        <source>their access is for editing, not for viewing</source>
        <translation>su acceso es para editar, no para ver</translation>
    </message>
    <message>
        <source>the answer is not the holder&apos;s signature on this challenge</source>
        <translation>la respuesta no es la firma del titular sobre este desafío</translation>
    </message>
    <message>
        <source>their access is for another space</source>
        <translation>su acceso es para otro espacio</translation>
    </message>
    <message>
        <source>it lies outside the section, folder or dates of their access</source>
        <translation>queda fuera de la sección, la carpeta o las fechas de su acceso</translation>
    </message>
    <message>
        <source>Each line of “%1” must start with %2.</source>
        <translation>Cada línea de «%1» debe empezar por %2.</translation>
    </message>
    <message>
        <source>The name of a service has between 1 and 255 bytes.</source>
        <translation>El nombre de un servicio tiene entre 1 y 255 bytes.</translation>
    </message>
    <message>
        <source>This challenge is for the service “%1”. An answer would let whoever sent it read there as you.</source>
        <translation>Este desafío es para el servicio «%1». Con una respuesta, quien lo envió podría leer allí como usted.</translation>
    </message>
    <message>
        <source>This needs bare Willow&apos;25 capabilities.</source>
        <translation>Esto necesita capabilities Willow&apos;25 sin envoltorio.</translation>
    </message>
    <message>
        <source>None of this is view access made out to that key.</source>
        <translation>Nada de esto es acceso de lectura a nombre de esa clave.</translation>
    </message>
    <message>
        <source>Added the account “%1”.</source>
        <translation>Se añadió la cuenta «%1».</translation>
    </message>
    <message>
        <source>Gave a Ceramic permission. %1</source>
        <translation>Se dio un permiso de Ceramic. %1</translation>
    </message>
    <message>
        <source>Kept a record of a Ceramic permission. %1</source>
        <translation>Se guardó constancia de un permiso de Ceramic. %1</translation>
    </message>
    <message>
        <source>Decided not to renew a Ceramic permission. %1</source>
        <translation>Se decidió no renovar un permiso de Ceramic. %1</translation>
    </message>
    <message>
        <source>it has a field “%1”, which its signature does not cover</source>
        <translation>tiene un campo «%1» que su firma no cubre</translation>
    </message>
    <message>
        <source>it is not signed</source>
        <translation>no está firmado</translation>
    </message>
    <message>
        <source>its field “%1” is missing</source>
        <translation>le falta el campo «%1»</translation>
    </message>
    <message>
        <source>its field “%1” is not text</source>
        <translation>su campo «%1» no es texto</translation>
    </message>
    <message>
        <source>the account that it names does not fit its kind of signature</source>
        <translation>la cuenta que nombra no corresponde a su tipo de firma</translation>
    </message>
    <message>
        <source>its signature is malformed</source>
        <translation>su firma está mal formada</translation>
    </message>
    <message>
        <source>it holds some other kind of data</source>
        <translation>contiene otro tipo de datos</translation>
    </message>
    <message>
        <source>another site, “%1”</source>
        <translation>otro sitio, «%1»</translation>
    </message>
    <message>
        <source>another sign-in: the nonce differs</source>
        <translation>otro inicio de sesión: el nonce es distinto</translation>
    </message>
    <message>
        <source>its root is not an envelope with one signature</source>
        <translation>su raíz no es un sobre con una firma</translation>
    </message>
    <message>
        <source>it must have exactly one signature</source>
        <translation>debe tener exactamente una firma</translation>
    </message>
    <message>
        <source>one of its parts is damaged</source>
        <translation>una de sus partes está dañada</translation>
    </message>
    <message>
        <source>it points at other content than the app signed</source>
        <translation>apunta a un contenido distinto del que firmó la aplicación</translation>
    </message>
    <message>
        <source>it does not name an app&apos;s key of a kind that Stile checks</source>
        <translation>no nombra una clave de aplicación de un tipo que Stile compruebe</translation>
    </message>
    <message>
        <source>its signature has options that Stile does not know</source>
        <translation>su firma tiene opciones que Stile no conoce</translation>
    </message>
    <message>
        <source>it was not signed by the app that it names, or was changed afterwards</source>
        <translation>no lo firmó la aplicación que nombra, o se modificó después</translation>
    </message>
    <message>
        <source>it names no permission</source>
        <translation>no nombra ningún permiso</translation>
    </message>
    <message>
        <source>the permission that it names is not included</source>
        <translation>no incluye el permiso que nombra</translation>
    </message>
    <message>
        <source>it was signed under another permission than the one that came with it</source>
        <translation>se firmó con un permiso distinto del que lo acompaña</translation>
    </message>
    <message>
        <source>the permission is made out to another app</source>
        <translation>el permiso está a nombre de otra aplicación</translation>
    </message>
    <message>
        <source>its permission is for a kind of document, and the change does not say which kind its document is. stile-cli commit verify takes that as --model</source>
        <translation>su permiso es para un tipo de documento, y el cambio no dice de qué tipo es el suyo. stile-cli commit verify lo admite como --model</translation>
    </message>
    <message>
        <source>the permission does not cover this document</source>
        <translation>el permiso no cubre este documento</translation>
    </message>
    <message>
        <source>its content is not included</source>
        <translation>no incluye su contenido</translation>
    </message>
    <message>
        <source>its content is not the content that the app signed</source>
        <translation>su contenido no es el que firmó la aplicación</translation>
    </message>
    <message>
        <source>it is a change to another document</source>
        <translation>es un cambio de otro documento</translation>
    </message>
    <message>
        <source>the document belongs to another account than the one that gave the permission</source>
        <translation>el documento pertenece a una cuenta distinta de la que dio el permiso</translation>
    </message>
    <message>
        <source>It is damaged: line %1 is not valid JSON in UTF-8.</source>
        <translation>Está dañado: la línea %1 no es JSON válido en UTF-8.</translation>
    </message>
    <message>
        <source>It is larger than 256 KiB, which is Ceramic&apos;s limit.</source>
        <translation>Ocupa más de 256 KiB, que es el límite de Ceramic.</translation>
    </message>
    <message>
        <source>Stile reads CAR files of version 1 with one root</source>
        <translation>Stile lee archivos CAR de la versión 1 con una raíz</translation>
    </message>
    <message>
        <source>the line “%1” is missing or out of order</source>
        <translation>la línea «%1» falta o está fuera de orden</translation>
    </message>
    <message>
        <source>a field has a line break or a control character, which could hide its end date</source>
        <translation>un campo tiene un salto de línea o un carácter de control que podría ocultar su fecha de fin</translation>
    </message>
    <message>
        <source>a field is empty</source>
        <translation>un campo está vacío</translation>
    </message>
    <message>
        <source>its version is not 1</source>
        <translation>su versión no es 1</translation>
    </message>
    <message>
        <source>it names more than 1,000 resources, which is Stile&apos;s limit</source>
        <translation>nombra más de 1000 recursos, que es el límite de Stile</translation>
    </message>
    <message>
        <source>its end date is not a date</source>
        <translation>su fecha de fin no es una fecha</translation>
    </message>
    <message>
        <source>its starting date is not a date</source>
        <translation>su fecha de inicio no es una fecha</translation>
    </message>
    <message>
        <source>“%1” is not the name of a site, such as notes.example.org</source>
        <translation>«%1» no es el nombre de un sitio, como notes.example.org</translation>
    </message>
    <message>
        <source>the account&apos;s address or chain id is not one</source>
        <translation>la dirección o el identificador de cadena de la cuenta no es válido</translation>
    </message>
    <message>
        <source>the capital letters in the account&apos;s address do not match its checksum</source>
        <translation>las mayúsculas de la dirección de la cuenta no coinciden con su suma de comprobación</translation>
    </message>
    <message>
        <source>“%1” is not a URI</source>
        <translation>«%1» no es un URI</translation>
    </message>
    <message>
        <source>its nonce is not eight or more letters and digits</source>
        <translation>su nonce no consta de ocho o más letras y cifras</translation>
    </message>
    <message>
        <source>its request id has characters that the standard does not allow</source>
        <translation>su identificador de solicitud tiene caracteres que el estándar no admite</translation>
    </message>
    <message>
        <source>it is not UTF-8 text of up to 128 KiB</source>
        <translation>no es texto UTF-8 de hasta 128 KiB</translation>
    </message>
    <message>
        <source>its first line does not ask for an Ethereum or Solana account</source>
        <translation>su primera línea no pide una cuenta de Ethereum o Solana</translation>
    </message>
    <message>
        <source>an empty line must follow the address</source>
        <translation>tras la dirección debe ir una línea vacía</translation>
    </message>
    <message>
        <source>its statement must be one line, with an empty line after it</source>
        <translation>su declaración debe ser una línea, seguida de una vacía</translation>
    </message>
    <message>
        <source>the line “%1” is unknown or out of order</source>
        <translation>la línea «%1» es desconocida o está fuera de orden</translation>
    </message>
    <message>
        <source>“%1” is not the id of a Ceramic document or model.</source>
        <translation>«%1» no es el identificador de un documento o modelo de Ceramic.</translation>
    </message>
    <message>
        <source>it has both “until” and “days”</source>
        <translation>tiene a la vez «until» y «days»</translation>
    </message>
    <message>
        <source>“until” is not a date like 2027-03-31</source>
        <translation>«until» no es una fecha como 2027-03-31</translation>
    </message>
    <message>
        <source>“days” is not a whole number from 1 to 3660</source>
        <translation>«days» no es un número entero de 1 a 3660</translation>
    </message>
    <message>
        <source>a section is “mine”, “all”, “app” or a key</source>
        <translation>una sección es «mine», «all», «app» o una clave</translation>
    </message>
    <message>
        <source>it has no version number</source>
        <translation>no tiene número de versión</translation>
    </message>
    <message>
        <source>“name” needs between 1 and 80 visible characters</source>
        <translation>«name» necesita entre 1 y 80 caracteres visibles</translation>
    </message>
    <message>
        <source>“key” is missing or is not a key</source>
        <translation>«key» falta o no es una clave</translation>
    </message>
    <message>
        <source>“areas” must list between 1 and 16 places</source>
        <translation>«areas» debe enumerar entre 1 y 16 lugares</translation>
    </message>
    <message>
        <source>each area needs a “mode”, which is read or write, and a “path”</source>
        <translation>cada área necesita un «mode», que es read o write, y un «path»</translation>
    </message>
    <message>
        <source>App %1</source>
        <translation>Aplicación %1</translation>
    </message>
    <message>
        <source>%1 (app)</source>
        <translation>%1 (aplicación)</translation>
    </message>
    <message>
        <source>the app “%1”</source>
        <translation>la aplicación «%1»</translation>
    </message>
    <message>
        <source>the app</source>
        <translation>la aplicación</translation>
    </message>
    <message>
        <source>an app that calls itself “%1”</source>
        <translation>una aplicación que dice llamarse «%1»</translation>
    </message>
    <message>
        <source>The app&apos;s request cannot be read: %1. Tell the app&apos;s makers.</source>
        <translation>No se puede leer la solicitud de la aplicación: %1. Avise a sus autores.</translation>
    </message>
    <message>
        <source>The sign-in message cannot be used: %1.</source>
        <translation>No se puede usar el mensaje de inicio de sesión: %1.</translation>
    </message>
    <message>
        <source>The Ceramic permission cannot be read: %1.</source>
        <translation>No se puede leer el permiso de Ceramic: %1.</translation>
    </message>
    <message>
        <source>The Ceramic change cannot be read: %1.</source>
        <translation>No se puede leer el cambio de Ceramic: %1.</translation>
    </message>
    <message>
        <source>The file does not hold an account&apos;s secret key in the form that a wallet exports. Stile does not take a wallet&apos;s recovery words.</source>
        <translation>El archivo no contiene la clave secreta de una cuenta tal como la exporta una cartera. Stile no acepta las palabras de recuperación de una cartera.</translation>
    </message>
    <message>
        <source>This file holds an app&apos;s secret key and its access. Give it to that app and to nobody else.</source>
        <translation>Este archivo contiene la clave secreta de una aplicación y su acceso. Déselo a esa aplicación y a nadie más.</translation>
    </message>
    <message>
        <source>No app here is called “%1”.</source>
        <translation>Aquí ninguna aplicación se llama «%1».</translation>
    </message>
    <message>
        <source>Stile keeps no key for the account “%1”.</source>
        <translation>Stile no guarda ninguna clave de la cuenta «%1».</translation>
    </message>
    <message>
        <source>The key in this request belongs to %1. An app needs a key of its own.</source>
        <translation>La clave de esta solicitud pertenece a %1. Una aplicación necesita su propia clave.</translation>
    </message>
    <message>
        <source>That is more than the app asked for. You can only give it less.</source>
        <translation>Es más de lo que pidió la aplicación. Solo puede darle menos.</translation>
    </message>
    <message>
        <source>That leaves nothing to give the app.</source>
        <translation>Así no queda nada que dar a la aplicación.</translation>
    </message>
    <message>
        <source>Stile already keeps this key for something else. Accounts and Willow never share a key.</source>
        <translation>Stile ya guarda esta clave para otra cosa. Las cuentas y Willow nunca comparten clave.</translation>
    </message>
    <message>
        <source>The Ceramic permission cannot be relied on: %1.</source>
        <translation>No se puede confiar en el permiso de Ceramic: %1.</translation>
    </message>
    <message>
        <source>It was not signed by the account that it names, or something was changed afterwards.</source>
        <translation>No lo firmó la cuenta que nombra, o algo se modificó después.</translation>
    </message>
    <message>
        <source>It is from a contract wallet, whose signature only the blockchain can check. Stile works offline, so it cannot say whether this is genuine.</source>
        <translation>Procede de una cartera de contrato, cuya firma solo puede comprobar la cadena de bloques. Stile trabaja sin conexión y no puede decir si es auténtico.</translation>
    </message>
    <message>
        <source>Stile checks Ethereum and Solana accounts, and this is signed in another way (%1). It cannot say whether this is genuine.</source>
        <translation>Stile comprueba cuentas de Ethereum y Solana, y esto está firmado de otro modo (%1). No puede decir si es auténtico.</translation>
    </message>
    <message>
        <source>The permission expired on %1.</source>
        <translation>El permiso caducó el %1.</translation>
    </message>
    <message>
        <source>The permission is not valid yet: it begins on %1.</source>
        <translation>El permiso aún no es válido: empieza el %1.</translation>
    </message>
    <message>
        <source>It is genuine, but was signed for %1.</source>
        <translation>Es auténtico, pero se firmó para %1.</translation>
    </message>
    <message>
        <source>That is not this account&apos;s signature on this text. Nothing was changed: sign exactly the text shown, with the account that it names.</source>
        <translation>No es la firma de esta cuenta sobre este texto. No se cambió nada: firme exactamente el texto mostrado, con la cuenta que nombra.</translation>
    </message>
    <message>
        <source>The change is not allowed: %1.</source>
        <translation>El cambio no está permitido: %1.</translation>
    </message>
    <message>
        <source>Do not serve this reader: %1.</source>
        <translation>No atienda a este lector: %1.</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>Añadir una cuenta</translation>
    </message>
    <message>
        <source>For example: Notes</source>
        <translation>Por ejemplo: Notas</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>On Ceramic, your data belongs to an account. Stile keeps its key apart from your Willow keys, includes it in backups, and uses it only to sign permissions.</source>
        <translation>En Ceramic, sus datos pertenecen a una cuenta. Stile guarda su clave aparte de sus claves Willow, la incluye en las copias de seguridad y solo la usa para firmar permisos.</translation>
    </message>
    <message>
        <source>Do not import the key of an account that holds money. Let your wallet sign for that one.</source>
        <translation>No importe la clave de una cuenta que tenga dinero. Para esa, deje que firme su cartera.</translation>
    </message>
    <message>
        <source>Import a key from a file…</source>
        <translation>Importar una clave de un archivo…</translation>
    </message>
    <message>
        <source>Choose the exported key</source>
        <translation>Elija la clave exportada</translation>
    </message>
    <message>
        <source>Make a new account</source>
        <translation>Crear una cuenta</translation>
    </message>
    <message>
        <source>Sign with your wallet</source>
        <translation>Firmar con su cartera</translation>
    </message>
    <message>
        <source>The text to sign</source>
        <translation>El texto que hay que firmar</translation>
    </message>
    <message>
        <source>The signature</source>
        <translation>La firma</translation>
    </message>
    <message>
        <source>Copied. Paste it where your wallet signs messages.</source>
        <translation>Copiado. Péguelo donde su cartera firma mensajes.</translation>
    </message>
    <message>
        <source>1. Have your wallet sign exactly this text as a message, with the account %1. That costs nothing.</source>
        <translation>1. Haga que su cartera firme exactamente este texto como mensaje, con la cuenta %1. No cuesta nada.</translation>
    </message>
    <message>
        <source>Copy the text</source>
        <translation>Copiar el texto</translation>
    </message>
    <message>
        <source>2. Paste the signature that the wallet gives you.</source>
        <translation>2. Pegue la firma que le dé la cartera.</translation>
    </message>
    <message>
        <source>Check and allow</source>
        <translation>Comprobar y permitir</translation>
    </message>
    <message>
        <source>CACAO: %1</source>
        <translation>CACAO: %1</translation>
    </message>
    <message>
        <source>Issuer (account): %1</source>
        <translation>Emisor (cuenta): %1</translation>
    </message>
    <message>
        <source>Audience (app): %1</source>
        <translation>Destinatario (aplicación): %1</translation>
    </message>
    <message>
        <source>Domain: %1</source>
        <translation>Dominio: %1</translation>
    </message>
    <message>
        <source>Issued at: %1</source>
        <translation>Emitido: %1</translation>
    </message>
    <message>
        <source>Expires: %1</source>
        <translation>Caduca: %1</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Resource: %1</source>
        <translation>Recurso: %1</translation>
    </message>
    <message>
        <source>Commit (DAG-JWS): %1</source>
        <translation>Commit (DAG-JWS): %1</translation>
    </message>
    <message>
        <source>Linked block: %1</source>
        <translation>Bloque enlazado: %1</translation>
    </message>
    <message>
        <source>The app&apos;s public key: %1
Namespace: %2</source>
        <translation>Clave pública de la aplicación: %1
Namespace: %2</translation>
    </message>
    <message>
        <source>gave the permission</source>
        <translation>dio el permiso</translation>
    </message>
    <message>
        <source>signed with its own key</source>
        <translation>firmó con su propia clave</translation>
    </message>
    <message>
        <source>may act for the account</source>
        <translation>puede actuar por la cuenta</translation>
    </message>
    <message>
        <source>is within the permission</source>
        <translation>entra en el permiso</translation>
    </message>
    <message>
        <source>Give it to the app</source>
        <translation>Entregar a la aplicación</translation>
    </message>
    <message>
        <source>Saved as “%1”. Now open it in the app.</source>
        <translation>Guardado como «%1». Ahora ábralo en la aplicación.</translation>
    </message>
    <message>
        <source>Copied. Paste it into the app.</source>
        <translation>Copiado. Péguelo en la aplicación.</translation>
    </message>
    <message>
        <source>The app&apos;s key was not saved, and cannot be shown again. To go without it, press Done once more.</source>
        <translation>La clave de la aplicación no se guardó y no se puede volver a mostrar. Para prescindir de ella, pulse Listo otra vez.</translation>
    </message>
    <message>
        <source>%1 Its file “%2” is up to date.</source>
        <translation>%1 Su archivo «%2» está al día.</translation>
    </message>
    <message>
        <source>Access for %1</source>
        <translation>Acceso para %1</translation>
    </message>
    <message>
        <source>Save the secret file…</source>
        <translation>Guardar el archivo secreto…</translation>
    </message>
    <message>
        <source>App key (*.json)</source>
        <translation>Clave de aplicación (*.json)</translation>
    </message>
    <message>
        <source>Save for the app…</source>
        <translation>Guardar para la aplicación…</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>Guardar como texto…</translation>
    </message>
    <message>
        <source>This works for that app alone, so it is no secret.</source>
        <translation>Solo sirve para esa aplicación, así que no es secreto.</translation>
    </message>
    <message>
        <source>Save it where the app looks for it. Stile keeps that file up to date when the access is renewed.</source>
        <translation>Guárdelo donde lo busca la aplicación. Stile mantiene ese archivo al día cuando se renueva el acceso.</translation>
    </message>
    <message>
        <source>Ceramic permission</source>
        <translation>Permiso de Ceramic</translation>
    </message>
    <message>
        <source>Session (*.txt)</source>
        <translation>Sesión (*.txt)</translation>
    </message>
    <message>
        <source>Save as a CAR file…</source>
        <translation>Guardar como CAR…</translation>
    </message>
    <message>
        <source>CAR file (*.car)</source>
        <translation>Archivo CAR (*.car)</translation>
    </message>
    <message>
        <source>Save as a block…</source>
        <translation>Guardar como bloque…</translation>
    </message>
    <message>
        <source>Block (*.cbor)</source>
        <translation>Bloque (*.cbor)</translation>
    </message>
    <message>
        <source>Give this to the app alone. Only the app can change anything with it, but its site may take it as a sign-in from you.</source>
        <translation>Déselo solo a la aplicación. Solo ella puede cambiar algo con esto, pero su sitio puede tomarlo como un inicio de sesión suyo.</translation>
    </message>
    <message>
        <source>Apps</source>
        <translation>Aplicaciones</translation>
    </message>
    <message>
        <source>App</source>
        <translation>Aplicación</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Connect an app</source>
        <translation>Conectar una aplicación</translation>
    </message>
    <message>
        <source>A Willow app…</source>
        <translation>Una aplicación Willow…</translation>
    </message>
    <message>
        <source>A Ceramic app…</source>
        <translation>Una aplicación de Ceramic…</translation>
    </message>
    <message>
        <source>No app has a permission. When one asks, open its request.</source>
        <translation>Ninguna aplicación tiene permiso. Cuando una lo pida, abra su solicitud.</translation>
    </message>
    <message>
        <source>These apps act for you, each with a key of its own.</source>
        <translation>Estas aplicaciones actúan por usted, cada una con su propia clave.</translation>
    </message>
    <message>
        <source>Pass it on now</source>
        <translation>Pasarlo ahora</translation>
    </message>
    <message>
        <source>Your renewed access is passed on.</source>
        <translation>Se pasó su acceso renovado.</translation>
    </message>
    <message>
        <source>Give it to the app…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>Show in the tree</source>
        <translation>Mostrar en el árbol</translation>
    </message>
    <message>
        <source>Take it off the list</source>
        <translation>Quitar de la lista</translation>
    </message>
    <message>
        <source>End the access of “%1”?</source>
        <translation>¿Terminar el acceso de «%1»?</translation>
    </message>
    <message>
        <source>“%1” is not renewed any more. What it has lasts until it expires.</source>
        <translation>«%1» ya no se renueva. Lo que tiene dura hasta que caduque.</translation>
    </message>
    <message>
        <source>The app&apos;s site</source>
        <translation>El sitio de la aplicación</translation>
    </message>
    <message>
        <source>The app&apos;s key</source>
        <translation>La clave de la aplicación</translation>
    </message>
    <message>
        <source>Its did:key, or empty for a new key</source>
        <translation>Su did:key, o vacío para una clave nueva</translation>
    </message>
    <message>
        <source>Site and key</source>
        <translation>Sitio y clave</translation>
    </message>
    <message>
        <source>It may</source>
        <translation>Puede</translation>
    </message>
    <message>
        <source>Your wallet&apos;s address</source>
        <translation>La dirección de su cartera</translation>
    </message>
    <message>
        <source>Sign with</source>
        <translation>Firmar con</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>Añadir una cuenta…</translation>
    </message>
    <message>
        <source>The app expects %1, and may refuse another.</source>
        <translation>La aplicación espera %1, y puede rechazar otra.</translation>
    </message>
    <message>
        <source>Documents and models</source>
        <translation>Documentos y modelos</translation>
    </message>
    <message>
        <source>or only these: ids of documents or models</source>
        <translation>o solo estos: identificadores de documentos o modelos</translation>
    </message>
    <message>
        <source>My own wallet</source>
        <translation>Mi propia cartera</translation>
    </message>
    <message>
        <source>My own wallet (%1)</source>
        <translation>Mi propia cartera (%1)</translation>
    </message>
    <message>
        <source>Paste your wallet&apos;s address, or add an account for Stile to keep.</source>
        <translation>Pegue la dirección de su cartera, o añada una cuenta para que la guarde Stile.</translation>
    </message>
    <message>
        <source>That is not an Ethereum or Solana address. Copy it again.</source>
        <translation>No es una dirección de Ethereum o Solana. Vuelva a copiarla.</translation>
    </message>
    <message>
        <source>Name the app&apos;s site, and choose what it may do.</source>
        <translation>Indique el sitio de la aplicación y elija lo que puede hacer.</translation>
    </message>
    <message>
        <source>It says: “%1”</source>
        <translation>Dice: «%1»</translation>
    </message>
    <message>
        <source>Don&apos;t allow</source>
        <translation>No permitir</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Permitir</translation>
    </message>
    <message>
        <source>This cannot be taken back before its end. The app never gets your own key.</source>
        <translation>No se puede retirar antes de su fin. La aplicación nunca recibe la clave de usted.</translation>
    </message>
    <message>
        <source>Let this app act for you?</source>
        <translation>¿Dejar que esta aplicación actúe por usted?</translation>
    </message>
    <message>
        <source>You have allowed this app something before. That stays as it is.</source>
        <translation>Ya permitió algo a esta aplicación. Eso queda como está.</translation>
    </message>
    <message>
        <source>The app chose this name itself. Allow it only if you have just asked for this.</source>
        <translation>La aplicación eligió este nombre ella misma. Permítalo solo si usted acaba de pedirlo.</translation>
    </message>
    <message>
        <source>A Ceramic app that says it is from %1</source>
        <translation>Una aplicación de Ceramic que dice ser de %1</translation>
    </message>
    <message>
        <source>For a Willow app that cannot ask Stile itself</source>
        <translation>Para una aplicación Willow que no puede pedírselo a Stile</translation>
    </message>
    <message>
        <source>Stile makes a new key for the app, and saves it with the access you choose in one secret file.</source>
        <translation>Stile crea una clave nueva para la aplicación y la guarda, con el acceso que elija, en un archivo secreto.</translation>
    </message>
    <message>
        <source>Connect a Ceramic app</source>
        <translation>Conectar una aplicación de Ceramic</translation>
    </message>
    <message>
        <source>For a Ceramic app that sent no sign-in message</source>
        <translation>Para una aplicación de Ceramic que no envió mensaje de inicio de sesión</translation>
    </message>
    <message>
        <source>If it did send one, use Open instead.</source>
        <translation>Si envió uno, use Abrir.</translation>
    </message>
    <message>
        <source>You can narrow the new permission. The old one lasts until it expires.</source>
        <translation>Puede limitar el nuevo permiso. El anterior dura hasta que caduque.</translation>
    </message>
    <message>
        <source>What to call the app</source>
        <translation>Cómo llamar a la aplicación</translation>
    </message>
    <message>
        <source>Choose a space</source>
        <translation>Elija un espacio</translation>
    </message>
    <message>
        <source>You have no space yet that an app could use. Create one, or accept an invitation.</source>
        <translation>Aún no tiene ningún espacio que una aplicación pueda usar. Cree uno o acepte una invitación.</translation>
    </message>
    <message>
        <source>Choose the space that the app may use.</source>
        <translation>Elija el espacio que puede usar la aplicación.</translation>
    </message>
    <message>
        <source>The app names a space that is not here. Choose the one you mean.</source>
        <translation>La aplicación nombra un espacio que no está aquí. Elija el que usted quiere.</translation>
    </message>
    <message>
        <source>The app&apos;s name</source>
        <translation>El nombre de la aplicación</translation>
    </message>
    <message>
        <source>Keep under Apps</source>
        <translation>Guardar en Aplicaciones</translation>
    </message>
    <message>
        <source>Show under Apps</source>
        <translation>Mostrar en Aplicaciones</translation>
    </message>
    <message>
        <source>Connect an app…</source>
        <translation>Conectar una aplicación…</translation>
    </message>
    <message>
        <source>Connect a Ceramic app…</source>
        <translation>Conectar una aplicación de Ceramic…</translation>
    </message>
    <message>
        <source>got it from someone left behind</source>
        <translation>lo recibió de alguien que se queda fuera</translation>
    </message>
    <message>
        <source>You have chosen this. Inviting or renewing them undoes it.</source>
        <translation>Ya eligió esto. Se deshace al invitarle o renovarle.</translation>
    </message>
    <message>
        <source>Choosing this marks them in the list, and stops Stile&apos;s reminders to renew.</source>
        <translation>Al elegirlo, se marca en la lista y Stile deja de recordarle que renueve.</translation>
    </message>
    <message>
        <source>Meant for: %1.</source>
        <translation>Destinado a: %1.</translation>
    </message>
    <message>
        <source>Add to my records</source>
        <translation>Añadir a mis registros</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (person|people) can edit all of it.</source>
        <translation>
            <numerusform>%Ln persona puede editarla entera.</numerusform>
            <numerusform>%Ln personas pueden editarla entera.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (person|people) can view all of it.</source>
        <translation>
            <numerusform>%Ln persona puede verla entera.</numerusform>
            <numerusform>%Ln personas pueden verla entera.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use in an app…</source>
        <translation>Usar en una app…</translation>
    </message>
    <message>
        <source>everything in your section</source>
        <translation>todo en la sección de usted</translation>
    </message>
    <message>
        <source>%1 in your section</source>
        <translation>%1 en la sección de usted</translation>
    </message>
    <message>
        <source>everything in all sections</source>
        <translation>todo en todas las secciones</translation>
    </message>
    <message>
        <source>everything in a section of its own</source>
        <translation>todo en una sección propia</translation>
    </message>
    <message>
        <source>%1 in a section of its own</source>
        <translation>%1 en una sección propia</translation>
    </message>
    <message>
        <source>%1 asks to view %2, until %3.</source>
        <translation>%1 pide ver %2, hasta el %3.</translation>
    </message>
    <message>
        <source>%1 asks to edit %2, until %3.</source>
        <translation>%1 pide editar %2, hasta el %3.</translation>
    </message>
    <message>
        <source>%1 asks to view %2 and edit %3, until %4.</source>
        <translation>%1 pide ver %2 y editar %3, hasta el %4.</translation>
    </message>
    <message>
        <source>This needs an app&apos;s request, and nothing else.</source>
        <translation>Esto necesita la solicitud de una aplicación, y nada más.</translation>
    </message>
    <message>
        <source>This needs a sign-in message, and nothing else.</source>
        <translation>Esto necesita un mensaje de inicio de sesión, y nada más.</translation>
    </message>
    <message>
        <source>This needs a Ceramic permission, and nothing else.</source>
        <translation>Esto necesita un permiso de Ceramic, y nada más.</translation>
    </message>
    <message>
        <source>This needs a Ceramic change, and nothing else.</source>
        <translation>Esto necesita un cambio de Ceramic, y nada más.</translation>
    </message>
    <message>
        <source>%1 lets the app at %2 do this, with no end: %3.</source>
        <translation>%1 permite a la aplicación de %2 lo siguiente, sin fecha de fin: %3.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>«%1»: %2</translation>
    </message>
    <message>
        <source>The space&apos;s own key is deleted from this computer. Keep the backup that has it.</source>
        <translation>La clave del propio espacio se elimina de este equipo. Conserve la copia de seguridad que la contiene.</translation>
    </message>
    <message>
        <source>The space&apos;s own key is deleted, and it is in no backup: nobody can bring it back.</source>
        <translation>La clave del propio espacio se elimina, y no está en ninguna copia de seguridad: nadie podrá recuperarla.</translation>
    </message>
    <message>
        <source>The key is deleted from this computer. Keep the backup that has it.</source>
        <translation>La clave se elimina de este equipo. Conserve la copia de seguridad que la contiene.</translation>
    </message>
    <message>
        <source>The key is deleted, and it is in no backup: nobody can bring it back.</source>
        <translation>La clave se elimina, y no está en ninguna copia de seguridad: nadie podrá recuperarla.</translation>
    </message>
    <message>
        <source>This is other Willow data.</source>
        <translation>Esto es otro tipo de datos de Willow.</translation>
    </message>
    <message>
        <source>everything in your space</source>
        <translation>todo en el espacio de usted</translation>
    </message>
    <message>
        <source>everything in “%1”</source>
        <translation>todo en «%1»</translation>
    </message>
    <message>
        <source>%1 in your space</source>
        <translation>%1 en el espacio de usted</translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <translation>%1 en «%2»</translation>
    </message>
    <message>
        <source>%1 asks to view %2.</source>
        <translation>%1 pide ver %2.</translation>
    </message>
    <message>
        <source>%1 asks to view and edit %2.</source>
        <translation>%1 pide ver y editar %2.</translation>
    </message>
    <message>
        <source>%1 asks to edit %2.</source>
        <translation>%1 pide editar %2.</translation>
    </message>
    <message>
        <source>This is some other kind of file.</source>
        <translation>Esto es otro tipo de archivo.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Recibo</translation>
    </message>
    <message>
        <source>Your ticket</source>
        <translation>Su pase</translation>
    </message>
    <message>
        <source>This is a contact card.</source>
        <translation>Esto es una tarjeta de contacto.</translation>
    </message>
    <message>
        <source>This is an invitation.</source>
        <translation>Esto es una invitación.</translation>
    </message>
    <message>
        <source>This is a ticket.</source>
        <translation>Esto es un pase.</translation>
    </message>
    <message>
        <source>This is a request for access.</source>
        <translation>Esto es una solicitud de acceso.</translation>
    </message>
    <message>
        <source>This is a receipt.</source>
        <translation>Esto es un recibo.</translation>
    </message>
    <message>
        <source>This is a notice of a new key.</source>
        <translation>Esto es una notificación de clave nueva.</translation>
    </message>
    <message>
        <source>A contact card from %1</source>
        <translation>Una tarjeta de contacto de %1</translation>
    </message>
    <message>
        <source>An invitation from %1</source>
        <translation>Una invitación de %1</translation>
    </message>
    <message>
        <source>A ticket from %1</source>
        <translation>Un pase de %1</translation>
    </message>
    <message>
        <source>A request for access from %1</source>
        <translation>Una solicitud de acceso de %1</translation>
    </message>
    <message>
        <source>A receipt from %1</source>
        <translation>Un recibo de %1</translation>
    </message>
    <message>
        <source>A notice of a new key from %1</source>
        <translation>Una notificación de clave nueva de %1</translation>
    </message>
    <message>
        <source>This is Stile&apos;s own vault.</source>
        <translation>Esto es la caja fuerte del propio Stile.</translation>
    </message>
    <message>
        <source>This is a database.</source>
        <translation>Esto es una base de datos.</translation>
    </message>
    <message>
        <source>This is a program.</source>
        <translation>Esto es un programa.</translation>
    </message>
    <message>
        <source>System keychain</source>
        <translation>Llavero del sistema</translation>
    </message>
    <message>
        <source>%1 can view %2, with no end date.</source>
        <translation>%1 puede ver %2, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated until %5.</source>
        <translation>%1 puede ver %2, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated from %4, with no end date.</source>
        <translation>%1 puede ver %2, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view %2, for items dated from %4 until %5.</source>
        <translation>%1 puede ver %2, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can edit %3, with no end date.</source>
        <translation>%1 puede editar %3, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated until %5.</source>
        <translation>%1 puede editar %3, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated from %4, with no end date.</source>
        <translation>%1 puede editar %3, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can edit %3, for items dated from %4 until %5.</source>
        <translation>%1 puede editar %3, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, with no end date.</source>
        <translation>%1 puede ver y editar %2, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated until %5.</source>
        <translation>%1 puede ver y editar %2, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated from %4, with no end date.</source>
        <translation>%1 puede ver y editar %2, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view and edit %2, for items dated from %4 until %5.</source>
        <translation>%1 puede ver y editar %2, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, with no end date.</source>
        <translation>%1 puede ver %2 y editar %3, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated until %5.</source>
        <translation>%1 puede ver %2 y editar %3, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated from %4, with no end date.</source>
        <translation>%1 puede ver %2 y editar %3, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>%1 can view %2 and edit %3, for items dated from %4 until %5.</source>
        <translation>%1 puede ver %2 y editar %3, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can view %2, with no end date.</source>
        <translation>Usted puede ver %2, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated until %5.</source>
        <translation>Usted puede ver %2, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated from %4, with no end date.</source>
        <translation>Usted puede ver %2, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view %2, for items dated from %4 until %5.</source>
        <translation>Usted puede ver %2, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can edit %3, with no end date.</source>
        <translation>Usted puede editar %3, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated until %5.</source>
        <translation>Usted puede editar %3, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated from %4, with no end date.</source>
        <translation>Usted puede editar %3, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can edit %3, for items dated from %4 until %5.</source>
        <translation>Usted puede editar %3, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can view and edit %2, with no end date.</source>
        <translation>Usted puede ver y editar %2, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated until %5.</source>
        <translation>Usted puede ver y editar %2, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated from %4, with no end date.</source>
        <translation>Usted puede ver y editar %2, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view and edit %2, for items dated from %4 until %5.</source>
        <translation>Usted puede ver y editar %2, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, with no end date.</source>
        <translation>Usted puede ver %2 y editar %3, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated until %5.</source>
        <translation>Usted puede ver %2 y editar %3, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated from %4, with no end date.</source>
        <translation>Usted puede ver %2 y editar %3, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can view %2 and edit %3, for items dated from %4 until %5.</source>
        <translation>Usted puede ver %2 y editar %3, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede ver %2.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated until %5.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede ver %2, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated from %4, with no end date.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede ver %2, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot view %2, for items dated from %4 until %5.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede ver %2, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede editar %3.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated until %5.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede editar %3, para elementos con fecha hasta el %5.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated from %4, with no end date.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede editar %3, para elementos con fecha desde el %4, sin fecha de fin.</translation>
    </message>
    <message>
        <source>You can only give what you have, and you cannot edit %3, for items dated from %4 until %5.</source>
        <translation>Solo puede dar lo que tiene, y usted no puede editar %3, para elementos con fecha desde el %4 hasta el %5.</translation>
    </message>
    <message>
        <source>%1 Stile does not open that.</source>
        <translation>%1 Stile no abre eso.</translation>
    </message>
    <message>
        <source>%1 It is not a backup, and holds none of your keys.</source>
        <translation>%1 No es una copia de seguridad y no contiene ninguna de sus claves.</translation>
    </message>
    <message>
        <source>%1 It is not a contact card.</source>
        <translation>%1 No es una tarjeta de contacto.</translation>
    </message>
    <message>
        <source>everything in your own section</source>
        <translation>todo en su propia sección</translation>
    </message>
    <message>
        <source>%1 in your own section</source>
        <translation>%1 en su propia sección</translation>
    </message>
    <message>
        <source>everything in their own section</source>
        <translation>todo en su propia sección</translation>
    </message>
    <message>
        <source>%1 in their own section</source>
        <translation>%1 en su propia sección</translation>
    </message>
    <message>
        <source>everything in %1’s section</source>
        <translation>todo en la sección de %1</translation>
    </message>
    <message>
        <source>%1 in %2’s section</source>
        <translation>%1 en la sección de %2</translation>
    </message>
    <message>
        <source>everything in the section of %1</source>
        <translation>todo en la sección de %1</translation>
    </message>
    <message>
        <source>%1 in the section of %2</source>
        <translation>%1 en la sección de %2</translation>
    </message>
    <message>
        <source>A section of its own</source>
        <translation>Una sección propia</translation>
    </message>
    <message>
        <source>My section only</source>
        <translation>Solo mi sección</translation>
    </message>
    <message>
        <source>I have no card from them</source>
        <translation>No tengo su tarjeta</translation>
    </message>
    <message>
        <source>guide.md</source>
        <extracomment>The file in docs/ that has the guide in this language, or guide.md if there is none.</extracomment>
        <translation>guide.es.md</translation>
    </message>
    <message>
        <source>Your link</source>
        <translation>Su enlace</translation>
    </message>
    <message>
        <source>It locks your keys on this computer. Backups keep their own twelve words.</source>
        <translation>Protege sus claves en este equipo. Las copias de seguridad conservan sus doce palabras.</translation>
    </message>
    <message>
        <source>%1 of %2 codes read. Still missing: number %3.</source>
        <translation>Códigos leídos: %1 de %2. Aún falta: número %3.</translation>
    </message>
    <message>
        <source>Let whoever should invite you scan the code, or send it by mail or chat.</source>
        <translation>Deje que escanee el código quien vaya a invitarle, o envíelo por correo o por chat.</translation>
    </message>
    <message>
        <source>Until %4, %1 lets the app at %2 do this: %3.</source>
        <translation>Hasta el %4, %1 permite a la aplicación de %2 lo siguiente: %3.</translation>
    </message>
    <message>
        <source>From %4 until %5, %1 lets the app at %2 do this: %3.</source>
        <translation>Desde el %4 hasta el %5, %1 permite a la aplicación de %2 lo siguiente: %3.</translation>
    </message>
    <message>
        <source>From %4, %1 lets the app at %2 do this, with no end: %3.</source>
        <translation>Desde el %4, %1 permite a la aplicación de %2 lo siguiente, sin fecha de fin: %3.</translation>
    </message>
    <message>
        <source>A link needs a gate: a small service on a computer that stays on. None is connected yet. A ticket needs no gate.</source>
        <translation>Un enlace necesita una pasarela: un pequeño servicio en un equipo siempre encendido. Aún no hay ninguna conectada. Un pase no la necesita.</translation>
    </message>
    <message>
        <source>The new space is ready, but still empty: copy your things into it with the app that holds them. Then make a new backup.</source>
        <translation>El espacio nuevo está listo, pero aún vacío: copie en él sus cosas con la aplicación que las guarda. Después, haga una nueva copia de seguridad.</translation>
    </message>
    <message>
        <source>Send everyone their invitation.</source>
        <translation>Envíe a cada persona su invitación.</translation>
    </message>
    <message>
        <source>Unless you change it in the next steps: %1</source>
        <translation>Si no lo cambia en los pasos siguientes: %1</translation>
    </message>
    <message>
        <source>As a link that I can close again (needs a computer that stays on)</source>
        <translation>Con un enlace que puedo cerrar (requiere un equipo siempre encendido)</translation>
    </message>
    <message>
        <source>Current passphrase</source>
        <translation>Frase secreta actual</translation>
    </message>
    <message>
        <source>From a recovery sheet, if you printed one</source>
        <translation>Desde una hoja de recuperación, si imprimió una</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Mes siguiente</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>Mes anterior</translation>
    </message>
    <message>
        <source>Not counted: whoever holds a ticket listed here.</source>
        <translation>Sin contar a quien tenga un pase de esta lista.</translation>
    </message>
    <message>
        <source>Stile needs a desktop, and this terminal has none. Here, use stile-cli.</source>
        <translation>Stile necesita un escritorio, y este terminal no tiene ninguno. Aquí, use stile-cli.</translation>
    </message>
    <message>
        <source>Not by a chain that this computer knows for this key. They may with a ticket or another key of theirs.</source>
        <translation>No por una cadena que este equipo conozca para esta clave. Quizá pueda con un pase o con otra clave suya.</translation>
    </message>
    <message>
        <source>See stile-cli space list and space choose.</source>
        <translation>Consulte stile-cli space list y space choose.</translation>
    </message>
    <message>
        <source>“%1” is retired. This is about “%2”, which replaces it.</source>
        <translation>«%1» está retirado. Esto se refiere a «%2», que lo reemplaza.</translation>
    </message>
    <message>
        <source>There may be several files to write, so --out must be a folder that exists, or end in a slash to make one.</source>
        <translation>Puede haber varios archivos que guardar, así que --out debe ser una carpeta que exista, o terminar en una barra para crearla.</translation>
    </message>
    <message>
        <source>To write there, add --section.</source>
        <translation>Para escribir allí, añada --section.</translation>
    </message>
    <message>
        <source>This deletes all that is older in %1.</source>
        <translation>Esto elimina todo lo anterior en este lugar: %1.</translation>
    </message>
    <message>
        <source>Write the signed entry to a file; .snk and .drop give a drop, with the content.</source>
        <translation>Guardar la entrada firmada en un archivo; .snk y .drop dan un paquete de datos, con el contenido.</translation>
    </message>
    <message>
        <source>This brings them back.</source>
        <translation>Con esto, esa persona vuelve a entrar.</translation>
    </message>
    <message>
        <source>This space is retired. These are its old invitations.</source>
        <translation>Este espacio está retirado. Estas son sus invitaciones antiguas.</translation>
    </message>
    <message>
        <source>viewer, contributor, editor, drop-off or custom; ends in three months by default.</source>
        <translation>viewer, contributor, editor, drop-off o custom; por defecto termina en tres meses.</translation>
    </message>
    <message>
        <source>%1 cannot be kept: they are left behind, or hold nothing to take along.</source>
        <translation>No se puede conservar a %1: se queda fuera, o no tiene nada que trasladar.</translation>
    </message>
    <message>
        <source>Another owner gets their records in an envelope, so leave out --format.</source>
        <translation>Otro propietario recibe sus registros en un sobre, así que omita --format.</translation>
    </message>
    <message>
        <source>Take along someone who would be left out; may be repeated.</source>
        <translation>Llevar también a alguien que se quedaría fuera; se puede repetir.</translation>
    </message>
    <message>
        <source>Make someone a second owner. Only a move undoes it.</source>
        <translation>Nombrar a alguien segundo propietario. Solo un traslado lo deshace.</translation>
    </message>
    <message>
        <source>Send your decisions about members to another owner, or to your other computer.</source>
        <translation>Enviar sus decisiones sobre los miembros a otro propietario, o a su otro equipo.</translation>
    </message>
    <message>
        <source>Where a space was moved twice, say which of the new ones goes on.</source>
        <translation>Si un espacio se trasladó dos veces, indicar cuál de los nuevos continúa.</translation>
    </message>
    <message>
        <source>They have no membership of that number. See stile-cli members.</source>
        <translation>Esa persona no tiene ninguna membresía con ese número. Consulte stile-cli members.</translation>
    </message>
    <message>
        <source>--membership needs a name.</source>
        <translation>Con --membership hay que nombrar a una persona.</translation>
    </message>
    <message>
        <source>To renew: %1</source>
        <translation>Por renovar: %1</translation>
    </message>
    <message>
        <source>Not renewed: %1: %2</source>
        <translation>Sin renovar: %1: %2</translation>
    </message>
    <message>
        <source>They have several memberships. Give the number of one with --membership; stile-cli members lists them.</source>
        <translation>Esa persona tiene varias membresías. Indique el número de una con --membership; stile-cli members las enumera.</translation>
    </message>
    <message>
        <source>Only this one, as members numbers them.</source>
        <translation>Solo esta membresía, con el número que le da stile-cli members.</translation>
    </message>
    <message>
        <source>List each person once, with how they stand and what they hold.</source>
        <translation>Mostrar a cada persona una vez, con su situación y lo que tiene.</translation>
    </message>
    <message>
        <source>Only say who would be renewed, and who not and why.</source>
        <translation>Solo decir a quién se le renovaría, a quién no y por qué.</translation>
    </message>
    <message>
        <source>Give someone another role in place of the one they have. The end stays.</source>
        <translation>Dar a alguien otro rol en lugar del que tiene. La fecha de fin no cambia.</translation>
    </message>
    <message>
        <source>Use the existing key in this file: 64 hex digits, or a secret from sneakerweb.</source>
        <translation>Usar la clave existente de este archivo: 64 dígitos hexadecimales, o un secreto de sneakerweb.</translation>
    </message>
    <message>
        <source>Change the name of the identity in use.</source>
        <translation>Cambiar el nombre de la identidad en uso.</translation>
    </message>
    <message>
        <source>Save or rename someone, from their contact card, key or sneakerweb domain.</source>
        <translation>Guardar a alguien o cambiarle el nombre, a partir de su tarjeta de contacto, su clave o su dominio de sneakerweb.</translation>
    </message>
    <message>
        <source>Let a new contact card take the place of someone&apos;s lost key.</source>
        <translation>Reemplazar la clave perdida de alguien por una nueva tarjeta de contacto.</translation>
    </message>
    <message>
        <source>In sneakerweb: the domain whose clock it is.</source>
        <translation>En sneakerweb: el dominio al que pertenece el reloj.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln más</numerusform>
            <numerusform>%Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>In %1, by its owner, %2:</source>
        <translation>En %1, por su propietario, %2:</translation>
    </message>
    <message>
        <source>By %1, in %2, %3:</source>
        <translation>Por %1, en %2, %3:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s), %1: %2.</source>
        <translation>
            <numerusform>%Ln archivo, %1: %2.</numerusform>
            <numerusform>%Ln archivos, %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>This replaces the whole site: all older files are deleted.</source>
        <translation>Esto reemplaza todo el sitio: se eliminan todos los archivos anteriores.</translation>
    </message>
    <message>
        <source>This replaces the whole section: all older files are deleted.</source>
        <translation>Esto reemplaza toda la sección: se eliminan todos los archivos anteriores.</translation>
    </message>
    <message>
        <source>The whole site is deleted.</source>
        <translation>Se elimina todo el sitio.</translation>
    </message>
    <message>
        <source>The whole section is deleted.</source>
        <translation>Se elimina toda la sección.</translation>
    </message>
    <message>
        <source>Deleted or empty: %1.</source>
        <translation>Eliminado o vacío: %1.</translation>
    </message>
    <message>
        <source>The content is missing for %1.</source>
        <translation>Falta el contenido de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (is|are) dated ahead, and cannot be overwritten before then.</source>
        <translation>
            <numerusform>%Ln elemento tiene fecha futura y no se puede sobrescribir antes de esa fecha.</numerusform>
            <numerusform>%Ln elementos tienen fecha futura y no se pueden sobrescribir antes de esa fecha.</numerusform>
        </translation>
    </message>
    <message>
        <source>This goes into your own section. You can also edit %1.</source>
        <translation>Esto va a su propia sección. También puede editar %1.</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>cambió mientras se leía</translation>
    </message>
    <message>
        <source>it is in use as a passphrase file or another input</source>
        <translation>se está usando como archivo de frase secreta o como otra entrada</translation>
    </message>
    <message>
        <source>it cannot be read, so Stile cannot tell whether it holds a secret</source>
        <translation>no se puede leer, así que Stile no sabe si contiene un secreto</translation>
    </message>
    <message>
        <source>that place belongs to Stile&apos;s own files</source>
        <translation>ese lugar pertenece a los archivos propios de Stile</translation>
    </message>
    <message>
        <source>its folder is missing</source>
        <translation>su carpeta no existe</translation>
    </message>
    <message>
        <source>its folder is read-only</source>
        <translation>su carpeta es de solo lectura</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>es de solo lectura</translation>
    </message>
    <message>
        <source>a file is in the place of the folder</source>
        <translation>hay un archivo en el lugar de la carpeta</translation>
    </message>
    <message>
        <source>it is a backup, which may hold the only copy of a key</source>
        <translation>es una copia de seguridad, que puede contener la única copia de una clave</translation>
    </message>
    <message>
        <source>it is a vault with secret keys</source>
        <translation>es una caja fuerte con claves secretas</translation>
    </message>
    <message>
        <source>it is a database, such as Stile keeps its records in</source>
        <translation>es una base de datos, como las que usa Stile para sus registros</translation>
    </message>
    <message>
        <source>it is a recovery sheet, which may hold the only copy of a key</source>
        <translation>es una hoja de recuperación, que puede contener la única copia de una clave</translation>
    </message>
    <message>
        <source>it holds a recovery phrase</source>
        <translation>contiene una frase de recuperación</translation>
    </message>
    <message>
        <source>it holds an app&apos;s secret key, of which Stile has no copy</source>
        <translation>contiene la clave secreta de una aplicación, de la que Stile no tiene copia</translation>
    </message>
    <message>
        <source>it holds a secret of a gate</source>
        <translation>contiene un secreto de una pasarela</translation>
    </message>
    <message>
        <source>it holds what looks like a secret key</source>
        <translation>contiene algo que parece una clave secreta</translation>
    </message>
    <message>
        <source>In an open space a Contributor can only view, since everyone has a section of their own already. To let them add to yours, choose Editor.</source>
        <translation>En un espacio abierto, un colaborador solo puede ver, porque todos tienen ya su propia sección. Para que pueda añadir a la de usted, elija «Editor».</translation>
    </message>
    <message>
        <source>Restored: your keys, spaces and people are back, as they were on %1. Nothing that was here was overwritten. The backup cannot know what you did after that day: whom you invited, whose access you ended, or whether you moved a space. Check that before you renew anyone.</source>
        <translation>Restaurado: sus claves, espacios y personas han vuelto, tal como estaban el %1. No se sobrescribió nada de lo que había aquí. La copia de seguridad no puede saber lo que hizo después de ese día: a quién invitó, a quién le terminó el acceso o si trasladó un espacio. Compruébelo antes de renovar el acceso de nadie.</translation>
    </message>
    <message>
        <source>%1 stays with the old space, and is closed to newcomers. Its members come along only if you choose them.</source>
        <translation>%1 se queda con el espacio anterior y se cierra a nuevas personas. Sus miembros solo se trasladan si usted los elige.</translation>
    </message>
    <message>
        <source>More people may have joined by it than are listed. %1</source>
        <translation>Puede que se hayan unido por él más personas de las que aparecen. %1</translation>
    </message>
    <message>
        <source>%1 is still open on the old space. Close it when you can. %2</source>
        <translation>%1 sigue abierto en el espacio anterior. Ciérrelo cuando pueda. %2</translation>
    </message>
    <message>
        <source>This changes nothing: they are an owner, and hold everything for good.</source>
        <translation>Esto no cambia nada: esa persona es propietaria y lo tiene todo, para siempre.</translation>
    </message>
    <message>
        <source>What is known here has run out already: it covers items dated until %1.</source>
        <translation>El acceso que se conoce aquí ya terminó: abarca los elementos con fecha hasta el %1.</translation>
    </message>
    <message>
        <source>Whoever has a copy of their ticket can use all that it gave.</source>
        <translation>Quien tenga una copia del pase de esa persona puede usar todo lo que daba.</translation>
    </message>
    <message>
        <source>Others may also have given them access that Stile cannot see.</source>
        <translation>Puede que otros también le hayan dado un acceso que Stile no ve.</translation>
    </message>
    <message>
        <source>Stile will not offer to renew this: %1</source>
        <translation>Stile no ofrecerá renovar esto: %1</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln (moves|move)</source>
        <translation>
            <numerusform>%Ln se traslada</numerusform>
            <numerusform>%Ln se trasladan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln (stays|stay) behind</source>
        <translation>
            <numerusform>%Ln se queda fuera</numerusform>
            <numerusform>%Ln se quedan fuera</numerusform>
        </translation>
    </message>
    <message>
        <source>got it from someone who will no longer have it</source>
        <translation>lo recibió de alguien que ya no lo tendrá</translation>
    </message>
    <message>
        <source>came through a ticket that others use too</source>
        <translation>llegó por un pase que también usan otros</translation>
    </message>
    <message>
        <source>was left behind before</source>
        <translation>ya se quedó fuera antes</translation>
    </message>
    <message>
        <source>not known to have come along in the last move</source>
        <translation>no consta que viniera en el último traslado</translation>
    </message>
    <message>
        <source>their access has ended, and taking them along renews it</source>
        <translation>su acceso terminó, y llevar a esta persona lo renueva</translation>
    </message>
    <message>
        <source>%1 is an owner.</source>
        <translation>%1 es uno de los propietarios.</translation>
    </message>
    <message>
        <source>Send %1 the records of the new space. %2</source>
        <translation>Envíe a %1 los registros del espacio nuevo. %2</translation>
    </message>
    <message>
        <source>Your apps came along. Hand them their new access under Apps.</source>
        <translation>Sus aplicaciones también se trasladaron. Entrégueles su nuevo acceso en «Aplicaciones».</translation>
    </message>
    <message>
        <source>This space goes on, and the other is retired. Look through the members: whoever was left behind in the other move may have access here, and whoever was invited there has none yet.</source>
        <translation>Este espacio continúa, y el otro queda retirado. Revise los miembros: quien se quedó fuera en el otro traslado puede tener acceso aquí, y quien fue invitado allí aún no lo tiene.</translation>
    </message>
    <message>
        <source>%1 has a new key. Invitations go to it from now on, and renewing gives it what they have; the old key keeps its access until that ends.</source>
        <translation>%1 tiene una clave nueva. Desde ahora las invitaciones van a esa clave, y al renovar recibe lo que la persona tiene; la anterior conserva su acceso hasta que este termine.</translation>
    </message>
    <message>
        <source>An owner can do all that you can, for good: view and edit everything, invite anyone, and even move the space without you. They get the space&apos;s key and the members&apos; records, with the names that you gave people. Only a move undoes it. To hand the space over, make them an owner and let them move it.</source>
        <translation>Un propietario puede hacer todo lo que usted puede, para siempre: ver y editar todo, invitar a cualquiera e incluso trasladar el espacio sin usted. Recibe la clave del espacio y los registros de los miembros, con los nombres que usted les puso. Solo un traslado lo deshace. Para ceder el espacio, nombre propietaria a esa persona y deje que lo traslade.</translation>
    </message>
    <message>
        <source>Records of %1 for %2</source>
        <translation>Registros de %1 para %2</translation>
    </message>
    <message>
        <source>%1 is an owner, and gets the space&apos;s key and the members&apos; records.</source>
        <translation>%1 es uno de los propietarios, y recibe la clave del espacio y los registros de los miembros.</translation>
    </message>
    <message>
        <source>%1 gets the members&apos; records.</source>
        <translation>%1 recibe los registros de los miembros.</translation>
    </message>
    <message>
        <source>left behind in a move</source>
        <translation>se quedó fuera en un traslado</translation>
    </message>
    <message>
        <source>you chose not to renew them</source>
        <translation>usted decidió no renovarle el acceso</translation>
    </message>
    <message>
        <source>two decisions about them differ</source>
        <translation>hay dos decisiones distintas sobre esta persona</translation>
    </message>
    <message>
        <source>that is for %1, who let them in</source>
        <translation>eso le toca a %1, que dejó entrar a esta persona</translation>
    </message>
    <message>
        <source>it has no end</source>
        <translation>no tiene fecha de fin</translation>
    </message>
    <message>
        <source>it ended on %1</source>
        <translation>terminó el %1</translation>
    </message>
    <message>
        <source>it lasts until %1</source>
        <translation>dura hasta el %1</translation>
    </message>
    <message>
        <source>another of their roles includes it</source>
        <translation>otro de sus roles ya lo incluye</translation>
    </message>
    <message>
        <source>not known to have come along in the move</source>
        <translation>no consta que viniera en el traslado</translation>
    </message>
    <message>
        <source>no decision of yours is on record</source>
        <translation>no consta ninguna decisión de usted</translation>
    </message>
    <message>
        <source>Stile does not know their key, so they get a new ticket, without a password.</source>
        <translation>Stile no conoce la clave de esta persona, así que recibe un pase nuevo, sin contraseña.</translation>
    </message>
    <message>
        <source>You had chosen not to renew them. This undoes that.</source>
        <translation>Usted había decidido no renovarle el acceso. Esto lo deshace.</translation>
    </message>
    <message>
        <source>What they had cannot be taken back. It is not renewed or moved, and until it ends: %1</source>
        <translation>Lo que esa persona tenía no se puede retirar. No se renueva ni se traslada, y hasta que termine: %1</translation>
    </message>
    <message>
        <source>Your records of “%1” include theirs now.</source>
        <translation>Sus registros de «%1» incluyen ahora los de quien los envió.</translation>
    </message>
    <message>
        <source>Members again: %1.</source>
        <translation>De nuevo entre los miembros: %1.</translation>
    </message>
    <message>
        <source>Not to be renewed: %1.</source>
        <translation>Sin renovación: %1.</translation>
    </message>
    <message>
        <source>Decisions about %1 differ. Until you decide again, only what both allow is renewed.</source>
        <translation>Las decisiones sobre %1 no coinciden. Hasta que usted vuelva a decidir, solo se renueva lo que ambas permiten.</translation>
    </message>
    <message>
        <source>You moved to this space from one that this computer does not know. If you restored an older backup, a space in it may be retired by now: renew nobody there.</source>
        <translation>Usted se trasladó a este espacio desde otro que este equipo no conoce. Si restauró una copia de seguridad antigua, puede que uno de sus espacios ya esté retirado: no renueve allí el acceso de nadie.</translation>
    </message>
    <message>
        <source>They have access again, by this chain: %1.</source>
        <translation>Vuelve a tener acceso, por esta cadena: %1.</translation>
    </message>
    <message>
        <source>%1 deleted %2, %3.</source>
        <translation>%1 eliminó %2, %3.</translation>
    </message>
    <message>
        <source>%1 replaced %2 with one item, %3.</source>
        <translation>%1 reemplazó %2 por un solo elemento, %3.</translation>
    </message>
    <message>
        <source>%1 deleted or emptied %2, %3.</source>
        <translation>%1 eliminó o vació %2, %3.</translation>
    </message>
    <message>
        <source>%1 wrote an item at %2, %3.</source>
        <translation>%1 escribió un elemento en %2, %3.</translation>
    </message>
    <message>
        <source>That space was already moved to a different one. If you accept, you will have to choose between the two. Ask the owner first.</source>
        <translation>Ese espacio ya se trasladó a otro distinto. Si acepta, tendrá que elegir entre los dos. Pregunte antes al propietario.</translation>
    </message>
    <message>
        <source>Sites from sneakerweb</source>
        <translation>Sitios de sneakerweb</translation>
    </message>
    <message>
        <source>Importing keeps who gave what to whom, and the names and dates of the pages, but no content.</source>
        <translation>Al importar se guarda quién dio qué a quién, y los nombres y las fechas de las páginas, pero ningún contenido.</translation>
    </message>
    <message>
        <source>This makes you an owner of “%1”, with its key and its members&apos; records.</source>
        <translation>Con esto usted pasa a ser uno de los propietarios de «%1», con su clave y los registros de sus miembros.</translation>
    </message>
    <message>
        <source>These are the sender&apos;s decisions about the members of “%1”. They join yours.</source>
        <translation>Estas son las decisiones de quien lo envía sobre los miembros de «%1». Se suman a las de usted.</translation>
    </message>
    <message>
        <source>“%1” is now called “%2”.</source>
        <translation>«%1» ahora se llama «%2».</translation>
    </message>
    <message>
        <source>The owner took %1 along to “%2”.</source>
        <translation>El propietario llevó a %1 a «%2».</translation>
    </message>
    <message>
        <source>Made %1 an owner of “%2”.</source>
        <translation>Añadió a %1 a los propietarios de «%2».</translation>
    </message>
    <message>
        <source>Took in the members&apos; records of “%1” from %2.</source>
        <translation>Incorporó los registros de los miembros de «%1» que envió %2.</translation>
    </message>
    <message>
        <source>Chose “%1” as the space that goes on.</source>
        <translation>Eligió «%1» como el espacio que continúa.</translation>
    </message>
    <message>
        <source>Changed a role in “%1”. %2</source>
        <translation>Cambió un rol en «%1». %2</translation>
    </message>
    <message>
        <source>%1: left behind, and back</source>
        <translation>%1: se quedó fuera y ha vuelto</translation>
    </message>
    <message>
        <source>Tell whoever let them in. If you want them back, invite them yourself.</source>
        <translation>Avise a quien dejó entrar a esta persona. Si quiere que vuelva, invítela usted.</translation>
    </message>
    <message>
        <source>%1: access that you are not on record as giving</source>
        <translation>%1: un acceso que no consta que usted haya dado</translation>
    </message>
    <message>
        <source>It is signed with your key. Either this computer has lost records, or someone else has that key.</source>
        <translation>Está firmado con la clave de usted. O este equipo ha perdido registros, o alguien más tiene esa clave.</translation>
    </message>
    <message>
        <source>If you gave it, renew them by name. If not, replace your key and move to a new space.</source>
        <translation>Si lo dio usted, renuévelo expresamente para esta persona. Si no, reemplace su clave y trasládese a un espacio nuevo.</translation>
    </message>
    <message>
        <source>%1: not to be renewed, but has access from someone else</source>
        <translation>%1: sin renovación, pero con acceso dado por otra persona</translation>
    </message>
    <message>
        <source>Your decision does not reach this chain: %1.</source>
        <translation>La decisión de usted no alcanza a esta cadena: %1.</translation>
    </message>
    <message>
        <source>Ask whoever gave it not to renew it.</source>
        <translation>Pida a quien lo dio que no lo renueve.</translation>
    </message>
    <message>
        <source>%1: two decisions that differ</source>
        <translation>%1: dos decisiones que no coinciden</translation>
    </message>
    <message>
        <source>Renew them, change their role, or end their access.</source>
        <translation>Renuévele el acceso, cámbiele el rol o ponga fin a su acceso.</translation>
    </message>
    <message>
        <source>Invited</source>
        <translation>Con invitación</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>Se unió</translation>
    </message>
    <message>
        <source>Left behind</source>
        <translation>Se quedó fuera</translation>
    </message>
    <message>
        <source>Let in by %1.</source>
        <translation>Entró por medio de %1.</translation>
    </message>
    <message>
        <source>An old key of theirs still holds access.</source>
        <translation>Una clave anterior de esta persona aún tiene acceso.</translation>
    </message>
    <message>
        <source>They were a member before the move, and are not known to have come along.</source>
        <translation>Era miembro antes del traslado, y no consta que haya venido.</translation>
    </message>
    <message>
        <source>Their new key has nothing from you yet. Renewing gives it.</source>
        <translation>La clave nueva de esta persona aún no tiene nada de usted. Lo recibe al renovar.</translation>
    </message>
    <message>
        <source>Two decisions about them were made without knowing of each other. Until you decide again, only what both allow is renewed.</source>
        <translation>Se tomaron dos decisiones sobre esta persona, cada una sin conocer la otra. Hasta que usted vuelva a decidir, solo se renueva lo que ambas permiten.</translation>
    </message>
    <message>
        <source>%1 was left behind in a move on %2.</source>
        <translation>%1 se quedó fuera en un traslado el %2.</translation>
    </message>
    <message>
        <source>%1, invited</source>
        <translation>%1, con invitación</translation>
    </message>
    <message>
        <source>%1, joined</source>
        <translation>%1, se unió</translation>
    </message>
    <message>
        <source>View; may also edit</source>
        <translation>Ver; quizá también editar</translation>
    </message>
    <message>
        <source>Edit; may also view</source>
        <translation>Editar; quizá también ver</translation>
    </message>
    <message>
        <source>may use all that the ticket gave</source>
        <translation>quizá pueda usar todo lo que daba el pase</translation>
    </message>
    <message>
        <source>owns the domain</source>
        <translation>posee el dominio</translation>
    </message>
    <message numerus="yes">
        <source>Used for %Ln item(s), %1.</source>
        <translation>
            <numerusform>Usado para %Ln elemento, %1.</numerusform>
            <numerusform>Usado para %Ln elementos, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Used to write %1, %2.</source>
        <translation>Usado para escribir %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>Used for %Ln item(s), %2. The latest is %1.</source>
        <translation>
            <numerusform>Usado para %Ln elemento, %2. El más reciente es %1.</numerusform>
            <numerusform>Usado para %Ln elementos, %2. El más reciente es %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>the account&apos;s address is all in lower case or all in capitals, but a signed message must have its checksum&apos;s mix of the two</source>
        <translation>la dirección de la cuenta está toda en minúsculas o toda en mayúsculas, pero un mensaje firmado debe llevar la mezcla de ambas que marca su suma de comprobación</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 MiB.</source>
        <translation>Descomprimido ocupa más de %1 MiB.</translation>
    </message>
    <message>
        <source>It has more than %1 parts.</source>
        <translation>Tiene más de %1 partes.</translation>
    </message>
    <message>
        <source>It has more than %1 pictures.</source>
        <translation>Tiene más de %1 imágenes.</translation>
    </message>
    <message>
        <source>It is packed more than %1 levels deep.</source>
        <translation>Está empaquetado en más de %1 niveles.</translation>
    </message>
    <message>
        <source>These are the records of a space, for one of its owners.</source>
        <translation>Estos son los registros de un espacio, para uno de sus propietarios.</translation>
    </message>
    <message>
        <source>Records of a space from %1</source>
        <translation>Registros de un espacio, enviados por %1</translation>
    </message>
    <message>
        <source>This is an archive of another kind than zip.</source>
        <translation>Es un archivo comprimido en un formato distinto de zip.</translation>
    </message>
    <message>
        <source>%1 (retired, %2)</source>
        <translation>%1 (retirado, %2)</translation>
    </message>
    <message>
        <source>dated %1</source>
        <translation>con fecha del %1</translation>
    </message>
    <message>
        <source>dated from %1 to %2</source>
        <translation>con fecha del %1 al %2</translation>
    </message>
    <message>
        <source>%1 (this may be a day off)</source>
        <translation>%1 (puede variar en un día)</translation>
    </message>
    <message>
        <source>%1 (calls themself “%2”)</source>
        <translation>%1 (dice llamarse «%2»)</translation>
    </message>
    <message>
        <source>the owner of %1</source>
        <translation>quien posee %1</translation>
    </message>
    <message>
        <source>This looks like a place on a computer. A folder is named from the top of the space, such as recipes/soups.</source>
        <translation>Esto parece una ubicación de un equipo. Una carpeta se indica desde el nivel superior del espacio, como recetas/sopas.</translation>
    </message>
    <message>
        <source>Access is given by folder, not by pattern: this means a folder with exactly that name.</source>
        <translation>El acceso se da por carpeta, no por patrón: esto significa una carpeta con ese nombre exacto.</translation>
    </message>
    <message>
        <source>Two slashes in a row mean a folder with an empty name between them.</source>
        <translation>Dos barras seguidas significan que entre ellas hay una carpeta de nombre vacío.</translation>
    </message>
    <message>
        <source>sneakerweb does not write names like this. Type the folder as it is called on your computer.</source>
        <translation>sneakerweb no escribe así los nombres. Escriba la carpeta tal como se llama en su equipo.</translation>
    </message>
    <message>
        <source>This is read as all folders.</source>
        <translation>Esto se entiende como todas las carpetas.</translation>
    </message>
    <message>
        <source>This is read as the folder “%1”.</source>
        <translation>Esto se entiende como la carpeta «%1».</translation>
    </message>
    <message>
        <source>This is a bare key, domain or id, not access. Add it under People, or join a space with it.</source>
        <translation>Esto es solo una clave, un dominio o un identificador, no un acceso. Añádalo en «Personas», o úselo para unirse a un espacio.</translation>
    </message>
    <message>
        <source>This is a picture in which no QR code shows.</source>
        <translation>Es una imagen en la que no se ve ningún código QR.</translation>
    </message>
    <message>
        <source>A mail filter has replaced an address here, and hides where it leads. If it was an invitation link, open it in a browser and copy the address that you arrive at.</source>
        <translation>Un filtro de correo ha reemplazado aquí una dirección y oculta adónde lleva. Si era un enlace de invitación, ábralo en un navegador y copie la dirección a la que llegue.</translation>
    </message>
    <message>
        <source>This is or holds an archive or a document that is damaged or locked.</source>
        <translation>Esto es o contiene un archivo comprimido o un documento dañado o bloqueado.</translation>
    </message>
    <message>
        <source>There is not exactly one secret key in it: 64 hex digits, or 52 characters from sneakerweb.</source>
        <translation>No contiene exactamente una clave secreta: 64 dígitos hexadecimales, o 52 caracteres de sneakerweb.</translation>
    </message>
    <message>
        <source>That is a domain or a public key. Stile needs the secret that goes with it.</source>
        <translation>Eso es un dominio o una clave pública. Stile necesita el secreto que le corresponde.</translation>
    </message>
    <message>
        <source>The secret does not belong to the domain beside it. One of them is mistyped.</source>
        <translation>El secreto no corresponde al dominio que lo acompaña. Uno de los dos está mal escrito.</translation>
    </message>
    <message>
        <source>That is a secret key: show it to nobody. Give the domain or the public key instead.</source>
        <translation>Eso es una clave secreta: no se la muestre a nadie. Indique en su lugar el dominio o la clave pública.</translation>
    </message>
    <message>
        <source>“%1” names no folder. Name it from the top of the space, such as recipes/soups, or write / for all folders.</source>
        <translation>«%1» no designa ninguna carpeta. Indíquela desde el nivel superior del espacio, como recetas/sopas, o escriba / para todas las carpetas.</translation>
    </message>
    <message>
        <source>The folder is empty. Name one, or write / for all folders.</source>
        <translation>No se indicó ninguna carpeta. Indique una, o escriba / para todas las carpetas.</translation>
    </message>
    <message>
        <source>Stile is still reading the space.</source>
        <translation>Stile aún está leyendo el espacio.</translation>
    </message>
    <message>
        <source>That is your own key, and you are still called “%1”. Nothing was changed.</source>
        <translation>Esa es su propia clave, y usted sigue llamándose «%1». No se cambió nada.</translation>
    </message>
    <message>
        <source>All sections of this space have the same clock.</source>
        <translation>Todas las secciones de este espacio tienen el mismo reloj.</translation>
    </message>
    <message>
        <source>In an open space everyone can already edit their own section. To let them edit yours, choose Editor.</source>
        <translation>En un espacio abierto todos pueden editar ya su propia sección. Para que esa persona edite la de usted, elija «Editor».</translation>
    </message>
    <message>
        <source>This space is retired, and gives nothing more. Use “%1”, which replaces it.</source>
        <translation>Este espacio está retirado y ya no da nada más. Use «%1», que lo reemplaza.</translation>
    </message>
    <message>
        <source>“%1” was moved twice, to two different spaces. Choose which of them goes on.</source>
        <translation>«%1» se trasladó dos veces, a dos espacios distintos. Elija cuál de ellos continúa.</translation>
    </message>
    <message>
        <source>There is nothing to choose: no other space takes the same one&apos;s place.</source>
        <translation>No hay nada que elegir: ningún otro espacio reemplaza al mismo que este.</translation>
    </message>
    <message>
        <source>%1 was left behind in a move. To bring them back, invite them.</source>
        <translation>%1 se quedó fuera en un traslado. Para que vuelva, envíele una invitación.</translation>
    </message>
    <message>
        <source>That is for %1 to renew, who let them in. You can invite them yourself.</source>
        <translation>Renovarlo le toca a %1, que dejó entrar a esa persona. También puede invitarla usted.</translation>
    </message>
    <message>
        <source>Two different new keys are on record for %1. Compare check codes, and replace their key again.</source>
        <translation>Constan dos claves nuevas distintas para %1. Compare los códigos de comprobación y vuelva a reemplazar la clave de esa persona.</translation>
    </message>
    <message>
        <source>That key belongs to %1 already.</source>
        <translation>Esa clave ya pertenece a %1.</translation>
    </message>
    <message>
        <source>This needs a person whose contact card you have, and %1 is none.</source>
        <translation>Esto necesita una persona cuya tarjeta de contacto tenga usted, y no es el caso de %1.</translation>
    </message>
    <message>
        <source>Compare check codes with %1 first, by phone or in person.</source>
        <translation>Compare antes los códigos de comprobación con %1, por teléfono o cara a cara.</translation>
    </message>
    <message>
        <source>Records go only to another owner, or to your other computer.</source>
        <translation>Los registros solo se envían a otro propietario, o al otro equipo de usted.</translation>
    </message>
    <message>
        <source>These records are sealed to someone else.</source>
        <translation>Estos registros están cifrados para otra persona.</translation>
    </message>
    <message>
        <source>These records come neither from an owner of the space nor from a computer that you added as yours, so Stile does not take them.</source>
        <translation>Estos registros no vienen de un propietario del espacio ni de un equipo que usted haya añadido como suyo, así que Stile no los acepta.</translation>
    </message>
    <message>
        <source>The link already lasts until %1. Stile does not shorten it.</source>
        <translation>El enlace ya dura hasta el %1. Stile no lo acorta.</translation>
    </message>
    <message>
        <source>your domain %1</source>
        <translation>el dominio %1 de usted</translation>
    </message>
    <message>
        <source>their own domain %1</source>
        <translation>su propio dominio %1</translation>
    </message>
    <message>
        <source>their own domain</source>
        <translation>su propio dominio</translation>
    </message>
    <message>
        <source>%1’s domain %2</source>
        <translation>el dominio %2 de %1</translation>
    </message>
    <message>
        <source>the domain %1</source>
        <translation>el dominio %1</translation>
    </message>
    <message>
        <source>everything in %1</source>
        <translation>todo en %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>The dates may be a day off.</source>
        <translation>Las fechas pueden variar en un día.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also view %1.</source>
        <translation>Con el pase por el que llegó, quizá también pueda ver %1.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also edit %1.</source>
        <translation>Con el pase por el que llegó, quizá también pueda editar %1.</translation>
    </message>
    <message>
        <source>With the ticket that they came by, they may also view %1 and edit %2.</source>
        <translation>Con el pase por el que llegó, quizá también pueda ver %1 y editar %2.</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propietario</translation>
    </message>
    <message>
        <source>Nobody is known here yet.</source>
        <translation>Aún no se conoce a nadie aquí.</translation>
    </message>
    <message>
        <source>Change role…</source>
        <translation>Cambiar rol…</translation>
    </message>
    <message>
        <source>Invite them back…</source>
        <translation>Volver a invitar…</translation>
    </message>
    <message>
        <source>Send my decisions…</source>
        <translation>Enviar mis decisiones…</translation>
    </message>
    <message>
        <source>They lost their key…</source>
        <translation>Perdió su clave…</translation>
    </message>
    <message>
        <source>Make them an owner…</source>
        <translation>Nombrar propietario…</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Miembros</translation>
    </message>
    <message>
        <source>Send this as a file. Only they can read it, in their Stile.</source>
        <translation>Envíe esto como archivo. Solo quien lo recibe puede leerlo, en su Stile.</translation>
    </message>
    <message>
        <source>Views, adds, changes and deletes in your section.</source>
        <translation>Ve, añade, cambia y elimina en la sección de usted.</translation>
    </message>
    <message>
        <source>Paste a card or a domain</source>
        <translation>Pegue una tarjeta o un dominio</translation>
    </message>
    <message>
        <source>%1 (left behind)</source>
        <translation>%1 (se quedó fuera)</translation>
    </message>
    <message>
        <source>Let only this run out</source>
        <translation>Dejar que termine solo esto</translation>
    </message>
    <message>
        <source>Gets a new ticket</source>
        <translation>Recibe un pase nuevo</translation>
    </message>
    <message>
        <source>Make %1 an owner of “%2”</source>
        <translation>Añadir a %1 a los propietarios de «%2»</translation>
    </message>
    <message>
        <source>Make them an owner</source>
        <translation>Nombrar propietario</translation>
    </message>
    <message>
        <source>A new key for %1</source>
        <translation>Una clave nueva para %1</translation>
    </message>
    <message>
        <source>This card takes the place of the key that they lost, in all your spaces. Anyone can send a card under their name, so phone them first.</source>
        <translation>Esta tarjeta reemplaza la clave que esa persona perdió, en todos los espacios de usted. Cualquiera puede enviar una tarjeta con su nombre, así que llámela antes.</translation>
    </message>
    <message>
        <source>Change the role of %1</source>
        <translation>Cambiar el rol de %1</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>En lugar de</translation>
    </message>
    <message>
        <source>New role</source>
        <translation>Nuevo rol</translation>
    </message>
    <message>
        <source>Stile keeps a protected copy. Your own copy stays as it is, unprotected.</source>
        <translation>Stile guarda una copia protegida. La copia de usted se queda como está, sin proteger.</translation>
    </message>
    <message>
        <source>Import a key</source>
        <translation>Importar una clave</translation>
    </message>
    <message>
        <source>Paste it here</source>
        <translation>Péguelo aquí</translation>
    </message>
    <message>
        <source>Bring the secret of a sneakerweb domain, or of a key from another Willow app. Stile can then invite people in its name.</source>
        <translation>Traiga el secreto de un dominio de sneakerweb, o de una clave de otra aplicación de Willow. Stile podrá entonces invitar a personas en su nombre.</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secreto</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Elegir un archivo…</translation>
    </message>
    <message>
        <source>You know this key as “%1”. Saving renames them.</source>
        <translation>Ya conoce esta clave como «%1». Al guardar se le cambia el nombre.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>My domain&apos;s clock</source>
        <translation>Reloj de mi dominio</translation>
    </message>
    <message>
        <source>Diagnostic log</source>
        <translation>Registro de diagnóstico</translation>
    </message>
    <message>
        <source>A text file for whoever helps you with a problem. It says when Stile started and what went wrong, and has no names, places of files or secrets. Stile sends it nowhere.</source>
        <translation>Un archivo de texto para quien le ayude con un problema. Dice cuándo se inició Stile y qué falló, y no contiene nombres, ubicaciones de archivos ni secretos. Stile no lo envía a ninguna parte.</translation>
    </message>
    <message>
        <source>The log is saved as %1.</source>
        <translation>Se guardó el registro como %1.</translation>
    </message>
    <message>
        <source>Save the log…</source>
        <translation>Guardar el registro…</translation>
    </message>
    <message>
        <source>Stile log</source>
        <translation>Registro de Stile</translation>
    </message>
    <message>
        <source>Diagnostic log…</source>
        <translation>Registro de diagnóstico…</translation>
    </message>
    <message>
        <source>Each domain&apos;s owner decides about their own site.</source>
        <translation>El propietario de cada dominio decide sobre su propio sitio.</translation>
    </message>
    <message>
        <source>Someone has a new key, which has nothing from you yet.</source>
        <translation>Alguien tiene una clave nueva, que aún no tiene nada de usted.</translation>
    </message>
    <message>
        <source>Go on with this one</source>
        <translation>Continuar con este</translation>
    </message>
    <message numerus="yes">
        <source>%Ln letter(s) (waits|wait) for you. See stile-cli letters.</source>
        <translation>
            <numerusform>Le espera %Ln carta. Consulte stile-cli letters.</numerusform>
            <numerusform>Le esperan %Ln cartas. Consulte stile-cli letters.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give only one of --yes, --bring-back and --watch.</source>
        <translation>Indique solo una de las opciones --yes, --bring-back y --watch.</translation>
    </message>
    <message>
        <source>No space has a folder or a post box yet. See stile-cli folder add.</source>
        <translation>Ningún espacio tiene aún carpeta ni buzón. Consulte stile-cli folder add.</translation>
    </message>
    <message>
        <source>stile-cli box tell writes a file for each member that says where it is.</source>
        <translation>stile-cli box tell guarda para cada miembro un archivo que dice dónde está.</translation>
    </message>
    <message>
        <source>No letter has that number. See stile-cli letters.</source>
        <translation>Ninguna carta tiene ese número. Consulte stile-cli letters.</translation>
    </message>
    <message>
        <source>The letter is dismissed.</source>
        <translation>Se descartó la carta.</translation>
    </message>
    <message>
        <source>No letter waits for you.</source>
        <translation>No le espera ninguna carta.</translation>
    </message>
    <message>
        <source>Take in your changes, use the post box if there is one, and write what came.</source>
        <translation>Incorporar sus cambios, usar el buzón si lo hay y guardar lo que llegó.</translation>
    </message>
    <message>
        <source>Most files are gone on purpose: delete them for everyone.</source>
        <translation>La mayoría de los archivos falta a propósito: eliminarlos para todos.</translation>
    </message>
    <message>
        <source>Most files are gone by mistake: ask for them again.</source>
        <translation>La mayoría de los archivos falta por error: volver a pedirlos.</translation>
    </message>
    <message>
        <source>Go on until Ctrl+C.</source>
        <translation>Seguir hasta Ctrl+C.</translation>
    </message>
    <message>
        <source>Choose the post box: a shared folder, a WebDAV address or a Nextcloud share link. An address may be in a file.</source>
        <translation>Elegir el buzón: una carpeta compartida, una dirección WebDAV o un enlace compartido de Nextcloud. La dirección puede estar en un archivo.</translation>
    </message>
    <message>
        <source>The address&apos;s password, in the file&apos;s first line.</source>
        <translation>La contraseña de la dirección, en la primera línea del archivo.</translation>
    </message>
    <message>
        <source>Say where the post box is.</source>
        <translation>Decir dónde está el buzón.</translation>
    </message>
    <message>
        <source>Tell members who were invited earlier where the post box is.</source>
        <translation>Comunicar dónde está el buzón a los miembros invitados antes.</translation>
    </message>
    <message>
        <source>List the letters from the post box that wait for you, or answer one.</source>
        <translation>Mostrar las cartas del buzón que le esperan, o responder a una.</translation>
    </message>
    <message>
        <source>Accept the letter with this number.</source>
        <translation>Aceptar la carta con este número.</translation>
    </message>
    <message>
        <source>Throw it away.</source>
        <translation>Descartarla.</translation>
    </message>
    <message>
        <source>See stile-cli folder add.</source>
        <translation>Consulte stile-cli folder add.</translation>
    </message>
    <message>
        <source>Here, that is stile-cli folder add.</source>
        <translation>Aquí se hace con stile-cli folder add.</translation>
    </message>
    <message>
        <source>Add --section.</source>
        <translation>Añada --section.</translation>
    </message>
    <message>
        <source>See stile-cli box set.</source>
        <translation>Consulte stile-cli box set.</translation>
    </message>
    <message>
        <source>--%1 needs a day in the past, or a span back such as 7d.</source>
        <translation>--%1 necesita un día pasado, o un plazo hacia atrás como 7d.</translation>
    </message>
    <message>
        <source>This ticket is a secret: anyone who holds it can use it.</source>
        <translation>Este pase es secreto: cualquiera que lo tenga puede usarlo.</translation>
    </message>
    <message>
        <source>“%1” is the folder of “%2”. The next sync or send shares what is in it.</source>
        <translation>«%1» es la carpeta de «%2». El próximo sync o send comparte lo que contiene.</translation>
    </message>
    <message>
        <source>Its content has not arrived yet.</source>
        <translation>Su contenido aún no ha llegado.</translation>
    </message>
    <message>
        <source>No file is shared yet. stile-cli sync takes in what is in the folder.</source>
        <translation>Aún no se comparte ningún archivo. stile-cli sync incorpora lo que hay en la carpeta.</translation>
    </message>
    <message>
        <source>Name the file to write with --out.</source>
        <translation>Indique con --out el archivo que se guardará.</translation>
    </message>
    <message>
        <source>Say whom it is for with --to.</source>
        <translation>Indique con --to para quién es.</translation>
    </message>
    <message>
        <source>A drop is not sealed: whoever has it can read all of it.</source>
        <translation>Un paquete de datos no va cifrado: quien lo tenga puede leerlo entero.</translation>
    </message>
    <message>
        <source>No version is known there.</source>
        <translation>No se conoce ninguna versión allí.</translation>
    </message>
    <message>
        <source>Give either --path or --by. --since belongs to --by.</source>
        <translation>Indique o bien --path, o bien --by. --since va con --by.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>El archivo que se guardará.</translation>
    </message>
    <message>
        <source>A file, with the folders that it is in.</source>
        <translation>Un archivo, con las carpetas en las que está.</translation>
    </message>
    <message>
        <source>Keep a directory as the space&apos;s folder. It is made if it is missing.</source>
        <translation>Usar un directorio como carpeta del espacio. Si no existe, se crea.</translation>
    </message>
    <message>
        <source>In an open space: whose files it shows.</source>
        <translation>En un espacio abierto: de quién son los archivos que muestra.</translation>
    </message>
    <message>
        <source>List the current files, as of the last sync.</source>
        <translation>Mostrar los archivos actuales, según la última sincronización.</translation>
    </message>
    <message>
        <source>Write someone&apos;s invitation and all files that they may view into one sealed file.</source>
        <translation>Guardar en un solo archivo cifrado la invitación de alguien y todos los archivos que puede ver.</translation>
    </message>
    <message>
        <source>A name or a key.</source>
        <translation>Un nombre o una clave.</translation>
    </message>
    <message>
        <source>Write the current files as a plain Willow drop.</source>
        <translation>Guardar los archivos actuales como un simple paquete de datos de Willow.</translation>
    </message>
    <message>
        <source>List the versions of the files, newest first.</source>
        <translation>Mostrar las versiones de los archivos, primero las más recientes.</translation>
    </message>
    <message>
        <source>Bring back a file&apos;s earlier version, or undo what one person did.</source>
        <translation>Recuperar la versión anterior de un archivo, o deshacer lo que hizo una persona.</translation>
    </message>
    <message>
        <source>A day, or a span back such as 7d. Default: 30 days back.</source>
        <translation>Un día, o un plazo hacia atrás como 7d. Por defecto: 30 días atrás.</translation>
    </message>
    <message>
        <source>Not up to date: %1. %2</source>
        <translation>Sin actualizar: %1. %2</translation>
    </message>
    <message>
        <source>Not shared: %1. %2</source>
        <translation>Sin compartir: %1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s), most of the folder, (is|are) gone. stile-cli sync --yes deletes them for everyone; sync --bring-back asks for them again.</source>
        <translation>
            <numerusform>Falta %Ln archivo, la mayor parte de la carpeta. stile-cli sync --yes lo elimina para todos; sync --bring-back vuelve a pedirlo.</numerusform>
            <numerusform>Faltan %Ln archivos, la mayor parte de la carpeta. stile-cli sync --yes los elimina para todos; sync --bring-back vuelve a pedirlos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give either --to or --ticket. --label, --once and --password-file belong to a ticket.</source>
        <translation>Indique o bien --to, o bien --ticket. --label, --once y --password-file son para un pase.</translation>
    </message>
    <message>
        <source>--files writes one file for one person. Name it with --out.</source>
        <translation>--files guarda un archivo para una sola persona. Indíquelo con --out.</translation>
    </message>
    <message>
        <source>It has a ticket in it, so whoever holds it can read the files.</source>
        <translation>Lleva un pase dentro, así que quien lo tenga puede leer los archivos.</translation>
    </message>
    <message>
        <source>Give access. It can be passed on. Outside Stile it cannot be taken back before its end.</source>
        <translation>Dar acceso. Se puede transmitir a otros. Fuera de Stile no se puede retirar antes de su fin.</translation>
    </message>
    <message>
        <source>Close the ticket when the first person has joined by it.</source>
        <translation>Cerrar el pase cuando la primera persona se haya unido con él.</translation>
    </message>
    <message>
        <source>Put the files that they may view into the same file.</source>
        <translation>Incluir en el mismo archivo los archivos que esa persona puede ver.</translation>
    </message>
    <message>
        <source>The old space is retired. The files in its folder come along; data in other Willow apps must be signed again.</source>
        <translation>El espacio anterior queda retirado. Los archivos de su carpeta también se trasladan; los datos de otras aplicaciones de Willow deben firmarse de nuevo.</translation>
    </message>
    <message>
        <source>%1 is new, and has to be handed over:</source>
        <translation>Esto es nuevo y hay que entregarlo (%1):</translation>
    </message>
    <message>
        <source>%1 goes with the next files that you send them. stile-cli resend writes it alone.</source>
        <translation>%1 irá con los próximos archivos que envíe a esa persona. Para enviarlo aparte, use stile-cli resend.</translation>
    </message>
    <message>
        <source>--keep, --undo-since and --out belong to --now.</source>
        <translation>--keep, --undo-since y --out van con --now.</translation>
    </message>
    <message>
        <source>Nothing was changed; these are the choices.

End it now (add --now): %1

Stop renewing (add --stop-renewing): %2

Move to a new space (space move --without): %3</source>
        <translation>No se cambió nada; estas son las opciones.

Terminarlo ahora (añada --now): %1

Dejar de renovar (añada --stop-renewing): %2

Trasladarse a un espacio nuevo (space move --without): %3</translation>
    </message>
    <message>
        <source>End someone&apos;s access, or say what can be done and when it takes effect.</source>
        <translation>Terminar el acceso de alguien, o decir qué se puede hacer y cuándo surte efecto.</translation>
    </message>
    <message>
        <source>End it now, by a stop notice.</source>
        <translation>Terminarlo ahora, con un aviso de cese.</translation>
    </message>
    <message>
        <source>Give someone whom they let in an invitation from you; may be repeated.</source>
        <translation>Invitar usted a alguien a quien esa persona dejó entrar; se puede repetir.</translation>
    </message>
    <message>
        <source>Also undo their changes to files since a day, or a span back such as 7d.</source>
        <translation>Deshacer también sus cambios en los archivos desde un día, o en un plazo hacia atrás como 7d.</translation>
    </message>
    <message>
        <source>Also write the stop notice to a file.</source>
        <translation>Guardar también el aviso de cese en un archivo.</translation>
    </message>
    <message>
        <source>Import it again with --folder to get them.</source>
        <translation>Vuelva a importarlo con --folder para obtenerlos.</translation>
    </message>
    <message>
        <source>Accept invitations, tickets, cards, receipts and stop notices, or take in bundles, drops and batches.</source>
        <translation>Aceptar invitaciones, pases, tarjetas, recibos y avisos de cese, o incorporar envíos de archivos, paquetes de datos y lotes.</translation>
    </message>
    <message>
        <source>Keep this directory as the space&apos;s folder, for its files.</source>
        <translation>Usar este directorio como carpeta del espacio, para sus archivos.</translation>
    </message>
    <message>
        <source>a stop notice has ended their access</source>
        <translation>un aviso de cese terminó su acceso</translation>
    </message>
    <message>
        <source>Changes of theirs that have not reached you are set aside for everyone.</source>
        <translation>Los cambios de esa persona que no le hayan llegado a usted se apartan para todos.</translation>
    </message>
    <message>
        <source>That role of %1 is ended.</source>
        <translation>Se terminó ese rol de %1.</translation>
    </message>
    <message>
        <source>The access of %1 is ended.</source>
        <translation>Se terminó el acceso de %1.</translation>
    </message>
    <message>
        <source>So is what they passed on to %1.</source>
        <translation>También lo que transmitió a %1.</translation>
    </message>
    <message>
        <source>You have invited %1 yourself instead.</source>
        <translation>En su lugar, usted ha invitado directamente a %1.</translation>
    </message>
    <message>
        <source>They could not be removed from %1, but no Stile honours what it gives them. %2</source>
        <translation>No se pudo quitar a esa persona de %1, pero ningún Stile reconoce lo que recibe por ahí. %2</translation>
    </message>
    <message>
        <source>The others hear of it through the post box, and need do nothing.</source>
        <translation>Los demás se enteran por el buzón, y no tienen que hacer nada.</translation>
    </message>
    <message>
        <source>The post box could not be reached. The others hear of it after your next sync.</source>
        <translation>No se pudo acceder al buzón. Los demás se enterarán cuando usted vuelva a sincronizar.</translation>
    </message>
    <message>
        <source>The others hear of it with the next files that you send them, or from the stop notice as a file.</source>
        <translation>Los demás se enterarán con los próximos archivos que les envíe, o por el aviso de cese guardado como archivo.</translation>
    </message>
    <message>
        <source>the post box</source>
        <translation>el buzón</translation>
    </message>
    <message>
        <source>“%1” has moved to a new space, and you with it. Your folder stays the same.</source>
        <translation>«%1» se trasladó a un espacio nuevo, y usted también. Su carpeta sigue siendo la misma.</translation>
    </message>
    <message>
        <source>Every invitation that you make from now on names it.</source>
        <translation>Todas las invitaciones que cree desde ahora lo indican.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln member(s) (was|were) invited before, and must be told where it is.</source>
        <translation>
            <numerusform>%Ln miembro fue invitado antes, y hay que decirle dónde está.</numerusform>
            <numerusform>%Ln miembros fueron invitados antes, y hay que decirles dónde está.</numerusform>
        </translation>
    </message>
    <message>
        <source>The old box tells the members, and they follow. Leave it in place until they have.</source>
        <translation>El buzón anterior avisa a los miembros, y ellos se pasan al nuevo. No lo quite hasta entonces.</translation>
    </message>
    <message>
        <source>Post box of %1 for %2</source>
        <translation>Buzón de %1 para %2</translation>
    </message>
    <message>
        <source>This tells their Stile where the post box is. Only they can read its address.</source>
        <translation>Esto le dice al Stile de esa persona dónde está el buzón. Solo ella puede leer la dirección.</translation>
    </message>
    <message>
        <source>The post box is at %1.</source>
        <translation>El buzón está en %1.</translation>
    </message>
    <message>
        <source>The post box is the folder “%1”.</source>
        <translation>El buzón es la carpeta «%1».</translation>
    </message>
    <message>
        <source>it is not a folder</source>
        <translation>no es una carpeta</translation>
    </message>
    <message>
        <source>it holds all of your personal files. Choose a folder inside it</source>
        <translation>contiene todos sus archivos personales. Elija una carpeta que esté dentro</translation>
    </message>
    <message>
        <source>Stile keeps its own records and keys there</source>
        <translation>Stile guarda allí sus propios registros y claves</translation>
    </message>
    <message>
        <source>it overlaps with the folder of “%1”</source>
        <translation>se solapa con la carpeta de «%1»</translation>
    </message>
    <message>
        <source>it overlaps with the post box of “%1”</source>
        <translation>se solapa con el buzón de «%1»</translation>
    </message>
    <message>
        <source>a day after the year 9999</source>
        <translation>día X, posterior al año 9999</translation>
    </message>
    <message>
        <source>Deleted by %1 on %2.</source>
        <translation>Eliminado por %1 el %2.</translation>
    </message>
    <message>
        <source>Saved by %1 on %2, %3.</source>
        <translation>Guardado por %1 el %2, %3.</translation>
    </message>
    <message>
        <source>Set aside, because their access was ended.</source>
        <translation>Se apartó, porque se terminó el acceso de esa persona.</translation>
    </message>
    <message>
        <source>It is dated ahead, and waits for that day.</source>
        <translation>Tiene fecha futura, y espera a ese día.</translation>
    </message>
    <message>
        <source>This is the present version.</source>
        <translation>Esta es la versión actual.</translation>
    </message>
    <message>
        <source>Its content is not on this computer.</source>
        <translation>Su contenido no está en este equipo.</translation>
    </message>
    <message>
        <source>%1 came with a ticket that was for one person, and was used already. They get nothing more unless you invite them.</source>
        <translation>%1 llegó con un pase que era para una sola persona y ya se había usado. No recibirá nada más, a menos que usted le invite.</translation>
    </message>
    <message>
        <source>Access to “%1” was ended for %2.</source>
        <translation>Se terminó el acceso a «%1» para %2.</translation>
    </message>
    <message numerus="yes">
        <source>It adds %Ln file(s): %1.</source>
        <translation>
            <numerusform>Añade %Ln archivo: %1.</numerusform>
            <numerusform>Añade %Ln archivos: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It changes %Ln file(s): %1.</source>
        <translation>
            <numerusform>Cambia %Ln archivo: %1.</numerusform>
            <numerusform>Cambia %Ln archivos: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It deletes %Ln file(s): %1.</source>
        <translation>
            <numerusform>Elimina %Ln archivo: %1.</numerusform>
            <numerusform>Elimina %Ln archivos: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>What it replaces or deletes stays in history for 30 days.</source>
        <translation>Lo que reemplaza o elimina queda 30 días en el historial.</translation>
    </message>
    <message>
        <source>It changes no file.</source>
        <translation>No cambia ningún archivo.</translation>
    </message>
    <message>
        <source>Checking the signatures…</source>
        <translation>Comprobando las firmas…</translation>
    </message>
    <message>
        <source>Receiving the files…</source>
        <translation>Recibiendo los archivos…</translation>
    </message>
    <message numerus="yes">
        <source>Shared %Ln change(s) of yours.</source>
        <translation>
            <numerusform>Se compartió %Ln cambio suyo.</numerusform>
            <numerusform>Se compartieron %Ln cambios suyos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) of yours (is|are) ready to send.</source>
        <translation>
            <numerusform>%Ln cambio suyo está listo para enviar.</numerusform>
            <numerusform>%Ln cambios suyos están listos para enviar.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (was|were) added, changed or deleted here.</source>
        <translation>
            <numerusform>Aquí se añadió, cambió o eliminó %Ln archivo.</numerusform>
            <numerusform>Aquí se añadieron, cambiaron o eliminaron %Ln archivos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared.</source>
        <translation>
            <numerusform>%Ln archivo no se comparte.</numerusform>
            <numerusform>%Ln archivos no se comparten.</numerusform>
        </translation>
    </message>
    <message>
        <source>All is up to date.</source>
        <translation>Todo está al día.</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>No ha cambiado nada.</translation>
    </message>
    <message>
        <source>“%1” was refused. %2</source>
        <translation>Se rechazó «%1». %2</translation>
    </message>
    <message>
        <source>Waiting for the previous sync to finish…</source>
        <translation>Esperando a que termine la última sincronización…</translation>
    </message>
    <message>
        <source>it would be in the shared folder itself</source>
        <translation>quedaría dentro de la propia carpeta compartida</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln file(s), %1.</source>
        <translation>
            <numerusform>Contiene %Ln archivo, %1.</numerusform>
            <numerusform>Contiene %Ln archivos, %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The content of %Ln more has not reached this computer.</source>
        <translation>
            <numerusform>El contenido de %Ln más no ha llegado a este equipo.</numerusform>
            <numerusform>El contenido de %Ln más no ha llegado a este equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>They must open their ticket first. Whoever has that ticket can open these files.</source>
        <translation>Esa persona debe abrir primero su pase. Quien tenga ese pase puede abrir estos archivos.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <comment>a space&apos;s files, for a person</comment>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>Writing the files…</source>
        <translation>Guardando los archivos…</translation>
    </message>
    <message>
        <source>%1&apos;s version</source>
        <comment>in a file&apos;s name</comment>
        <translation>versión de %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) back.</source>
        <translation>
            <numerusform>Se recuperó %Ln archivo.</numerusform>
            <numerusform>Se recuperaron %Ln archivos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added (is|are) in history now.</source>
        <translation>
            <numerusform>%Ln archivo que añadió esa persona está ahora en el historial.</numerusform>
            <numerusform>%Ln archivos que añadió esa persona están ahora en el historial.</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer does not have the earlier content of %1. Another member&apos;s may.</source>
        <translation>Este equipo no tiene el contenido anterior de %1. Quizá lo tenga el de otro miembro.</translation>
    </message>
    <message>
        <source>You may not edit %1.</source>
        <translation>Usted no puede editar %1.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>Whoever uses the post box gets this through it, at the next sync.</source>
        <translation>Quien use el buzón lo recibirá por ahí, en la próxima sincronización.</translation>
    </message>
    <message>
        <source>Its folder stays as it is, and is no longer kept up to date. The earlier versions of its files are deleted.</source>
        <translation>Su carpeta queda como está, y deja de mantenerse al día. Las versiones anteriores de sus archivos se eliminan.</translation>
    </message>
    <message>
        <source>Takes effect once the others use the new space. Everyone else gets a new invitation from you. This person keeps their access to the old space, and whatever they have seen. The files in its folder come along; other apps must save their data again there.</source>
        <translation>Surte efecto cuando los demás usen el espacio nuevo. Todos los demás reciben de usted una invitación nueva. Esta persona conserva su acceso al espacio anterior, y todo lo que haya visto. Los archivos de la carpeta también se trasladan; las demás aplicaciones deben volver a guardar allí sus datos.</translation>
    </message>
    <message>
        <source>their access was ended, and taking them along gives it back</source>
        <translation>se terminó su acceso, y llevar a esta persona se lo devuelve</translation>
    </message>
    <message>
        <source>%1 did not get their access through this person, and keeps it anyway.</source>
        <translation>%1 no obtuvo su acceso por medio de esta persona, y lo conserva de todos modos.</translation>
    </message>
    <message>
        <source>This also closes %1, which they came through. Whoever has joined by it so far stays.</source>
        <translation>Esto cierra también %1, por donde entró esa persona. Quien ya se haya unido por ahí se queda.</translation>
    </message>
    <message>
        <source>Each member&apos;s Stile that hears of this stops honouring this role of %1, and all that they passed on from it.</source>
        <translation>El Stile de cada miembro que se entere deja de reconocer este rol de %1, y todo lo que transmitió a partir de él.</translation>
    </message>
    <message>
        <source>Each member&apos;s Stile that hears of this stops sending files to %1 and takes no more changes from them.</source>
        <translation>El Stile de cada miembro que se entere deja de enviar archivos a %1 y de aceptar sus cambios.</translation>
    </message>
    <message>
        <source>They keep what they have, a member who has not heard yet may still send them more, and other Willow apps ignore it.</source>
        <translation>Esa persona conserva lo que tiene, un miembro que aún no se haya enterado puede seguir enviándole más, y otras aplicaciones de Willow lo ignoran.</translation>
    </message>
    <message>
        <source>You cannot view all that they could edit. What they wrote and you have not seen is set aside for everyone.</source>
        <translation>Usted no puede ver todo lo que esa persona podía editar. Lo que escribió y usted no ha visto se aparta para todos.</translation>
    </message>
    <message>
        <source>Some of their access came from someone else, and stays. Only that person or an owner can end it.</source>
        <translation>Parte de su acceso vino de otra persona, y se mantiene. Solo esa otra persona o un propietario puede terminarlo.</translation>
    </message>
    <message>
        <source>%1 has joined. Their ticket works no more.</source>
        <translation>%1 se ha unido. Su pase ya no funciona.</translation>
    </message>
    <message>
        <source>The ticket for %1 could not be closed yet. %2</source>
        <translation>Aún no se pudo cerrar el pase para %1. %2</translation>
    </message>
    <message>
        <source>“%1” uses the new post box from now on.</source>
        <translation>«%1» usa desde ahora el buzón nuevo.</translation>
    </message>
    <message>
        <source>The stop notice is taken in.</source>
        <translation>Se incorporó el aviso de cese.</translation>
    </message>
    <message>
        <source>The files were not taken, since the space has no folder here.</source>
        <translation>No se incorporaron los archivos, porque el espacio no tiene carpeta aquí.</translation>
    </message>
    <message>
        <source>It replaces “%1”: that space&apos;s owner has signed to say so. Its folder goes on as it is. Data in other Willow apps has to be signed again.</source>
        <translation>Reemplaza a «%1»: el propietario de ese espacio lo confirmó con su firma. Su carpeta sigue como está. Los datos de otras aplicaciones de Willow deben firmarse de nuevo.</translation>
    </message>
    <message>
        <source>The files travel, sealed, through a post box at %1. Stile contacts it only once you accept.</source>
        <translation>Los archivos viajan, cifrados, por un buzón en %1. Stile no contacta con él hasta que usted acepte.</translation>
    </message>
    <message>
        <source>A new post box</source>
        <translation>Un buzón nuevo</translation>
    </message>
    <message>
        <source>It has files in it, which the password opens too.</source>
        <translation>Contiene archivos, que también se abren con la contraseña.</translation>
    </message>
    <message>
        <source>Files for “%1”</source>
        <translation>Archivos para «%1»</translation>
    </message>
    <message>
        <source>A stop notice</source>
        <translation>Un aviso de cese</translation>
    </message>
    <message>
        <source>%1 has let someone back in to “%2”.</source>
        <translation>%1 ha dejado que alguien vuelva a entrar en «%2».</translation>
    </message>
    <message>
        <source>%1 has ended a role or closed a ticket in “%2”.</source>
        <translation>%1 ha terminado un rol o cerrado un pase en «%2».</translation>
    </message>
    <message>
        <source>%1 has ended the access of %2 to “%3”.</source>
        <translation>%1 ha terminado el acceso de %2 a «%3».</translation>
    </message>
    <message>
        <source>The files go into the folder of “%1”.</source>
        <translation>Los archivos van a la carpeta de «%1».</translation>
    </message>
    <message>
        <source>Ended the access of %1 to “%2”.</source>
        <translation>Terminó el acceso de %1 a «%2».</translation>
    </message>
    <message>
        <source>Took in a stop notice for “%1” from %2.</source>
        <translation>Incorporó un aviso de cese para «%1» que envió %2.</translation>
    </message>
    <message>
        <source>Set the post box of “%1” to %2.</source>
        <translation>Estableció el buzón de «%1» en %2.</translation>
    </message>
    <message>
        <source>Received changes to the files of “%1”.</source>
        <translation>Recibió cambios en los archivos de «%1».</translation>
    </message>
    <message>
        <source>Learnt of more access to “%1”.</source>
        <translation>Supo de más accesos a «%1».</translation>
    </message>
    <message>
        <source>They came through %1 after it had been used, and have no access. If you know them, invite them.</source>
        <translation>Esta persona llegó por %1 cuando ya se había usado, y no tiene acceso. Si la conoce, invítela.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln grant(s) (is|are) known; in date today: %1. Outside Stile, access cannot be taken back, and its dates limit which items it covers, not when it is used.</source>
        <translation>
            <numerusform>Se conoce %Ln permiso; vigentes hoy: %1. Fuera de Stile, el acceso no se puede retirar, y sus fechas limitan qué elementos abarca, no cuándo se usa.</numerusform>
            <numerusform>Se conocen %Ln permisos; vigentes hoy: %1. Fuera de Stile, el acceso no se puede retirar, y sus fechas limitan qué elementos abarca, no cuándo se usa.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sealing the files…</source>
        <translation>Cifrando los archivos…</translation>
    </message>
    <message>
        <source>Reading the post box…</source>
        <translation>Leyendo el buzón…</translation>
    </message>
    <message>
        <source>Hidden files are not shared.</source>
        <translation>Los archivos ocultos no se comparten.</translation>
    </message>
    <message>
        <source>It is a link or a device. Only files and folders are shared.</source>
        <translation>Es un enlace o un dispositivo. Solo se comparten archivos y carpetas.</translation>
    </message>
    <message>
        <source>It cannot be read.</source>
        <translation>No se puede leer.</translation>
    </message>
    <message>
        <source>It is still being written. Stile will try again.</source>
        <translation>Aún se está escribiendo. Stile volverá a intentarlo.</translation>
    </message>
    <message>
        <source>It is larger than 250 GB, which is Stile&apos;s limit.</source>
        <translation>Ocupa más de 250 GB, que es el límite de Stile.</translation>
    </message>
    <message>
        <source>Its name and those of its folders are too long together.</source>
        <translation>Su nombre y los de sus carpetas son, juntos, demasiado largos.</translation>
    </message>
    <message>
        <source>Another file here has the same name, spelt differently. Rename one.</source>
        <translation>Otro archivo de aquí tiene el mismo nombre, escrito de otra forma. Cambie el nombre de uno.</translation>
    </message>
    <message>
        <source>You may not edit here. Your version stays on this computer.</source>
        <translation>Usted no puede editar aquí. Su versión se queda en este equipo.</translation>
    </message>
    <message>
        <source>Your access does not cover today. Your version stays on this computer.</source>
        <translation>Su acceso no abarca el día de hoy. Su versión se queda en este equipo.</translation>
    </message>
    <message>
        <source>Your access was ended. Your version stays on this computer.</source>
        <translation>Se terminó su acceso. Su versión se queda en este equipo.</translation>
    </message>
    <message>
        <source>You may not delete it for the others. It comes back with the next files.</source>
        <translation>Usted no puede eliminarlo para los demás. Volverá con los próximos archivos.</translation>
    </message>
    <message>
        <source>It is gone with most other files. The others keep it until you confirm.</source>
        <translation>Falta, como la mayoría de los archivos. Los demás miembros lo conservan hasta que usted confirme.</translation>
    </message>
    <message>
        <source>It is your own version of a file that you may not edit.</source>
        <translation>Es su propia versión de un archivo que usted no puede editar.</translation>
    </message>
    <message>
        <source>It is open in another program, or something is in its place. Stile will try again.</source>
        <translation>Está abierto en otro programa, o hay algo en su lugar. Stile volverá a intentarlo.</translation>
    </message>
    <message>
        <source>my version</source>
        <comment>in a file&apos;s name</comment>
        <translation>mi versión</translation>
    </message>
    <message>
        <source>Looking for changes…</source>
        <translation>Buscando cambios…</translation>
    </message>
    <message>
        <source>Putting the files in place…</source>
        <translation>Colocando los archivos…</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Leyendo los archivos…</translation>
    </message>
    <message>
        <source>it is on another drive</source>
        <translation>está en otra unidad</translation>
    </message>
    <message>
        <source>This stop notice is forged, damaged, or from a newer version.</source>
        <translation>Este aviso de cese es falso, está dañado o es de una versión más reciente.</translation>
    </message>
    <message>
        <source>It is incomplete: the end of the file is missing. Ask for it again, or wait until it has been copied.</source>
        <translation>Está incompleto: falta el final del archivo. Vuelva a pedirlo, o espere a que termine de copiarse.</translation>
    </message>
    <message>
        <source>It is damaged: something in it was changed on the way. Ask for it to be sent again.</source>
        <translation>Está dañado: algo en él cambió por el camino. Pida que se lo envíen de nuevo.</translation>
    </message>
    <message>
        <source>That is neither a folder nor a web address. Paste the whole address, beginning with https://.</source>
        <translation>Eso no es una carpeta ni una dirección web. Pegue la dirección entera, empezando por https://.</translation>
    </message>
    <message>
        <source>The connection to %1 would not be encrypted, and others could read its password. Use an address that begins with https://.</source>
        <translation>La conexión con %1 no iría cifrada, y otros podrían leer su contraseña. Use una dirección que empiece por https://.</translation>
    </message>
    <message>
        <source>“%1” changed while it was being read. Try again.</source>
        <translation>«%1» cambió mientras se leía. Vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>That is past Stile&apos;s limits of 2,000,000 files in a folder and 250 GB in a file.</source>
        <translation>Eso supera los límites de Stile: 2 000 000 de archivos por carpeta y 250 GB por archivo.</translation>
    </message>
    <message>
        <source>“%1” has no folder on this computer yet.</source>
        <translation>«%1» aún no tiene carpeta en este equipo.</translation>
    </message>
    <message>
        <source>“%1” cannot be a space&apos;s folder: %2.</source>
        <translation>«%1» no puede ser la carpeta de un espacio: %2.</translation>
    </message>
    <message>
        <source>This space already has the folder “%1”. To keep it elsewhere, move that folder, and then choose it in its new place.</source>
        <translation>Este espacio ya tiene la carpeta «%1». Para tenerla en otro sitio, muévala y después elíjala en su nuevo lugar.</translation>
    </message>
    <message>
        <source>In an open space a folder shows one person&apos;s files. Say whose.</source>
        <translation>En un espacio abierto, una carpeta muestra los archivos de una sola persona. Indique de quién.</translation>
    </message>
    <message>
        <source>The folder “%1” is not there, so Stile has paused. Nothing was deleted for anyone. Plug its drive in, or choose the folder again.</source>
        <translation>La carpeta «%1» no está, así que Stile se ha puesto en pausa. No se eliminó nada para nadie. Conecte su unidad, o vuelva a elegir la carpeta.</translation>
    </message>
    <message>
        <source>Another Stile is working on this folder. Try again when it has finished.</source>
        <translation>Otro Stile está trabajando en esta carpeta. Vuelva a intentarlo cuando termine.</translation>
    </message>
    <message>
        <source>Stile&apos;s list of this space&apos;s files is damaged. The files themselves are not touched. Choose the folder again, and Stile makes a new list.</source>
        <translation>La lista que Stile lleva de los archivos de este espacio está dañada. Los archivos están intactos. Vuelva a elegir la carpeta, y Stile hará una lista nueva.</translation>
    </message>
    <message>
        <source>The files need %1, and there is not that much room for “%2”. Nothing was written there. Make room, and try again.</source>
        <translation>Los archivos necesitan %1, y no hay tanto sitio para «%2». No se guardó nada allí. Libere sitio y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>These files were sealed for someone else, or for a key or a ticket that is not on this computer. If you were sent a ticket, open that first.</source>
        <translation>Estos archivos se cifraron para otra persona, o para una clave o un pase que no está en este equipo. Si le enviaron un pase, ábralo primero.</translation>
    </message>
    <message>
        <source>These files belong to a space that you have not joined. Open your invitation first.</source>
        <translation>Estos archivos son de un espacio al que usted no se ha unido. Abra primero su invitación.</translation>
    </message>
    <message>
        <source>These files were sent before the move to “%1”. Ask the sender to open their new invitation, and to send them again.</source>
        <translation>Estos archivos se enviaron antes del traslado a «%1». Pida a quien los envió que abra su nueva invitación y los envíe otra vez.</translation>
    </message>
    <message>
        <source>Stile knows of no access that %1 has here now, so there is nothing to send them.</source>
        <translation>Stile no conoce ningún acceso que %1 tenga aquí ahora, así que no hay nada que enviarle.</translation>
    </message>
    <message>
        <source>There is no earlier version on this computer to bring back.</source>
        <translation>En este equipo no hay ninguna versión anterior que recuperar.</translation>
    </message>
    <message>
        <source>“%1” has no post box.</source>
        <translation>«%1» no tiene buzón.</translation>
    </message>
    <message>
        <source>This space&apos;s post box is a shared folder. Show Stile where that folder is on this computer.</source>
        <translation>El buzón de este espacio es una carpeta compartida. Indique a Stile dónde está esa carpeta en este equipo.</translation>
    </message>
    <message>
        <source>The post box cannot be inside a space&apos;s folder or Stile&apos;s own, nor hold one.</source>
        <translation>El buzón no puede estar dentro de la carpeta de un espacio ni de la del propio Stile, ni contener ninguna de ellas.</translation>
    </message>
    <message>
        <source>Only an owner can change the post box.</source>
        <translation>Solo un propietario puede cambiar el buzón.</translation>
    </message>
    <message>
        <source>%1 does not answer as a WebDAV folder does. Check the address; a Nextcloud link must allow uploading and editing.</source>
        <translation>%1 no responde como una carpeta WebDAV. Compruebe la dirección; un enlace de Nextcloud debe permitir subir y editar.</translation>
    </message>
    <message>
        <source>The post box at %1 is out of reach (%2). Your changes are kept, and go when it is back.</source>
        <translation>No se puede acceder al buzón en %1 (%2). Sus cambios se conservan, y se enviarán cuando vuelva a estar disponible.</translation>
    </message>
    <message>
        <source>%1 refuses access to the post box. Its link or password may have changed, or it may not allow editing.</source>
        <translation>%1 niega el acceso al buzón. Puede que su enlace o su contraseña hayan cambiado, o que no permita editar.</translation>
    </message>
    <message>
        <source>The post box at %1 is full. Your changes are kept, and go when it has room.</source>
        <translation>El buzón en %1 está lleno. Sus cambios se conservan, y se enviarán cuando haya sitio.</translation>
    </message>
    <message>
        <source>The post box at %1 is busy. Stile will try again later.</source>
        <translation>El buzón en %1 está ocupado. Stile volverá a intentarlo más tarde.</translation>
    </message>
    <message>
        <source>%1 sends Stile on to another place (%2), which it does not follow. An owner can set the post box to its new address.</source>
        <translation>%1 redirige a Stile a otro lugar (%2), y Stile no va allí. Un propietario puede cambiar el buzón a su nueva dirección.</translation>
    </message>
    <message>
        <source>Your access to “%1” was ended. The files that you have stay yours.</source>
        <translation>Se terminó su acceso a «%1». Los archivos que tiene siguen siendo suyos.</translation>
    </message>
    <message>
        <source>Someone with more say here ended the access of %1. Only they or an owner can let them in again.</source>
        <translation>Alguien con más autoridad aquí terminó el acceso de %1. Solo quien lo hizo o un propietario puede dejar que vuelva a entrar.</translation>
    </message>
    <message>
        <source>An owner&apos;s access cannot be ended. Only a move leaves them behind.</source>
        <translation>El acceso de un propietario no se puede terminar. Solo un traslado lo deja fuera.</translation>
    </message>
    <message>
        <source>Only an owner, or someone through whom %1 got their access, can end it now. Another computer of an owner&apos;s can once it is made an owner too.</source>
        <translation>Solo un propietario, o alguien por medio de quien %1 obtuvo su acceso, puede terminarlo ahora. Otro equipo de un propietario podrá hacerlo cuando también se le nombre propietario.</translation>
    </message>
    <message>
        <source>The access of %1 has been ended already.</source>
        <translation>El acceso de %1 ya se terminó.</translation>
    </message>
    <message>
        <source>Its access was ended by a stop notice.</source>
        <translation>Su acceso se terminó con un aviso de cese.</translation>
    </message>
    <message>
        <source>This stop notice is about a space or a person that you do not know.</source>
        <translation>Este aviso de cese trata de un espacio o una persona que usted no conoce.</translation>
    </message>
    <message>
        <source>Ended: no Stile that has the stop notice honours this. In other Willow apps it still holds:</source>
        <translation>Terminado: ningún Stile que tenga el aviso de cese lo reconoce. En otras aplicaciones de Willow sigue valiendo:</translation>
    </message>
    <message>
        <source>Ended in Stile</source>
        <translation>Terminado en Stile</translation>
    </message>
    <message>
        <source>Ended in Stile. In other Willow apps: %1</source>
        <translation>Terminado en Stile. En otras aplicaciones de Willow: %1</translation>
    </message>
    <message numerus="yes">
        <source>Not counted: ended access of %Ln (person|people), which other Willow apps still honour.</source>
        <translation>
            <numerusform>No se cuenta el acceso terminado de %Ln persona, que otras aplicaciones de Willow aún reconocen.</numerusform>
            <numerusform>No se cuenta el acceso terminado de %Ln personas, que otras aplicaciones de Willow aún reconocen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Post box for “%1”</source>
        <translation>Buzón para «%1»</translation>
    </message>
    <message>
        <source>A post box is storage that all members can reach. Changes and renewals then travel by themselves. Whoever runs the storage cannot read them.</source>
        <translation>Un buzón es un almacenamiento al que llegan todos los miembros. Así, los cambios y las renovaciones viajan solos. Quien gestiona el almacenamiento no puede leerlos.</translation>
    </message>
    <message>
        <source>Choose a shared folder…</source>
        <translation>Elegir una carpeta compartida…</translation>
    </message>
    <message>
        <source>Choose the shared folder</source>
        <translation>Elija la carpeta compartida</translation>
    </message>
    <message>
        <source>Move it to another place</source>
        <translation>Llevarlo a otro lugar</translation>
    </message>
    <message>
        <source>Where should it be?</source>
        <translation>¿Dónde debe estar?</translation>
    </message>
    <message>
        <source>Or an empty folder that you share with the members through Dropbox, OneDrive, iCloud or the like.</source>
        <translation>O una carpeta vacía que comparta con los miembros por Dropbox, OneDrive, iCloud o similar.</translation>
    </message>
    <message>
        <source>Whoever invited you shares it with you through Dropbox, OneDrive, iCloud or the like. It is not the folder with the files.</source>
        <translation>Quien le invitó la comparte con usted por Dropbox, OneDrive, iCloud o similar. No es la carpeta de los archivos.</translation>
    </message>
    <message>
        <source>The example has none.</source>
        <translation>El ejemplo no tiene ninguno.</translation>
    </message>
    <message>
        <source>Tell members where it is…</source>
        <translation>Decir a los miembros dónde está…</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Only if the link has one</source>
        <translation>Solo si el enlace la tiene</translation>
    </message>
    <message>
        <source>Use this link</source>
        <translation>Usar este enlace</translation>
    </message>
    <message>
        <source>In Nextcloud or ownCloud, share an empty folder by a link that allows editing, and paste that link. A WebDAV address works too.</source>
        <translation>En Nextcloud u ownCloud, comparta una carpeta vacía con un enlace que permita editar, y pegue ese enlace. También sirve una dirección WebDAV.</translation>
    </message>
    <message>
        <source>Files travel only while Stile is running.</source>
        <translation>Los archivos solo viajan mientras Stile está en marcha.</translation>
    </message>
    <message>
        <source>Keep running in the tray when I close the window</source>
        <translation>Seguir en la bandeja del sistema al cerrar la ventana</translation>
    </message>
    <message>
        <source>Your keys then stay unlocked for the post box.</source>
        <translation>Sus claves quedan entonces desbloqueadas para el buzón.</translation>
    </message>
    <message>
        <source>Start Stile when I log in</source>
        <translation>Abrir Stile al iniciar sesión</translation>
    </message>
    <message>
        <source>There is nobody to tell yet. Every invitation names the post box.</source>
        <translation>Aún no hay nadie a quien avisar. Todas las invitaciones indican el buzón.</translation>
    </message>
    <message>
        <source>Post box…</source>
        <translation>Buzón…</translation>
    </message>
    <message>
        <source>Set up a post box…</source>
        <translation>Configurar un buzón…</translation>
    </message>
    <message>
        <source>Unlock…</source>
        <translation>Desbloquear…</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Elegir la carpeta…</translation>
    </message>
    <message>
        <source>Bring them back</source>
        <translation>Recuperarlos</translation>
    </message>
    <message>
        <source>Delete for everyone</source>
        <translation>Eliminar para todos</translation>
    </message>
    <message>
        <source>Locate the folder…</source>
        <translation>Indicar la carpeta…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln letter(s) came through the post box. Nothing changes until you accept.</source>
        <translation>
            <numerusform>Llegó %Ln carta por el buzón. Nada cambia hasta que usted acepte.</numerusform>
            <numerusform>Llegaron %Ln cartas por el buzón. Nada cambia hasta que usted acepte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss the oldest</source>
        <translation>Descartar la más antigua</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Your keys are locked. Changes are kept, and go once you unlock them.</source>
        <translation>Sus claves están bloqueadas. Los cambios se conservan, y se enviarán cuando las desbloquee.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be updated yet.</source>
        <translation>
            <numerusform>%Ln archivo aún no se puede actualizar.</numerusform>
            <numerusform>%Ln archivos aún no se pueden actualizar.</numerusform>
        </translation>
    </message>
    <message>
        <source>No post box yet, so changes travel only when someone sends them.</source>
        <translation>Aún no hay buzón, así que los cambios solo viajan cuando alguien los envía.</translation>
    </message>
    <message numerus="yes">
        <source>Waiting until %Ln file(s) (is|are) saved…</source>
        <translation>
            <numerusform>Esperando a que se guarde %Ln archivo…</numerusform>
            <numerusform>Esperando a que se guarden %Ln archivos…</numerusform>
        </translation>
    </message>
    <message>
        <source>The rest is up to date.</source>
        <translation>El resto está al día.</translation>
    </message>
    <message>
        <source>Paused. Nothing is lost, and nothing is shared until you continue.</source>
        <translation>En pausa. No se pierde nada, y no se comparte nada hasta que usted continúe.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) gone from your folder. The others still have them. Did you mean to delete them for everyone?</source>
        <translation>
            <numerusform>Falta %Ln archivo en su carpeta. Los demás aún lo tienen. ¿Quería eliminarlo para todos?</numerusform>
            <numerusform>Faltan %Ln archivos en su carpeta. Los demás aún los tienen. ¿Quería eliminarlos para todos?</numerusform>
        </translation>
    </message>
    <message>
        <source>Open Stile</source>
        <translation>Abrir Stile</translation>
    </message>
    <message>
        <source>Edit: %1.</source>
        <translation>Editar: %1.</translation>
    </message>
    <message>
        <source>Add: %1.</source>
        <comment>who may add files to a folder</comment>
        <translation>Añadir: %1.</translation>
    </message>
    <message>
        <source>View: %1.</source>
        <translation>Ver: %1.</translation>
    </message>
    <message>
        <source>Part of it: %1.</source>
        <comment>who can reach part of a folder</comment>
        <translation>En parte: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln archivo</numerusform>
            <numerusform>%Ln archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Not up to date. %1</source>
        <translation>Sin actualizar. %1</translation>
    </message>
    <message>
        <source>Not shared. %1</source>
        <translation>Sin compartir. %1</translation>
    </message>
    <message>
        <source>Dated ahead. It waits until %1.</source>
        <translation>Con fecha futura. Espera hasta el %1.</translation>
    </message>
    <message>
        <source>Saved %1, %2</source>
        <comment>a day, a size</comment>
        <translation>Guardado el %1, %2</translation>
    </message>
    <message>
        <source>Only on this computer</source>
        <translation>Solo en este equipo</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De quién</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Buscar por nombre</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Abrir la carpeta</translation>
    </message>
    <message>
        <source>Send files…</source>
        <translation>Enviar archivos…</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Historial…</translation>
    </message>
    <message>
        <source>Undo and history</source>
        <translation>Deshacer e historial</translation>
    </message>
    <message>
        <source>History of all files, with deleted ones…</source>
        <translation>Historial de todos los archivos, incluidos los eliminados…</translation>
    </message>
    <message>
        <source>Undo someone&apos;s changes…</source>
        <translation>Deshacer los cambios de alguien…</translation>
    </message>
    <message>
        <source>The files cannot be listed</source>
        <translation>No se pueden mostrar los archivos</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>Make a new one</source>
        <translation>Crear una nueva</translation>
    </message>
    <message>
        <source>No folder yet</source>
        <translation>Aún no hay carpeta</translation>
    </message>
    <message>
        <source>Give this space a folder on your computer. What you put there goes to those who may view it, and their files arrive there.</source>
        <translation>Dé a este espacio una carpeta en su equipo. Lo que ponga en ella va a quienes pueden verlo, y los archivos de ellos llegan allí.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>The files show again once “%1” is back.</source>
        <translation>Los archivos volverán a aparecer cuando «%1» esté de vuelta.</translation>
    </message>
    <message>
        <source>No files yet. Open the folder and put some in, or open the file that someone sent you.</source>
        <translation>Aún no hay archivos. Abra la carpeta y ponga algunos, o abra el archivo que le hayan enviado.</translation>
    </message>
    <message>
        <source>No file has such a name.</source>
        <translation>Ningún archivo tiene ese nombre.</translation>
    </message>
    <message>
        <source>Not shared, or not here yet</source>
        <translation>Sin compartir, o aún sin llegar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared, or not here yet.</source>
        <translation>
            <numerusform>%Ln archivo no se comparte, o aún no ha llegado.</numerusform>
            <numerusform>%Ln archivos no se comparten, o aún no han llegado.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show which</source>
        <translation>Mostrar cuáles</translation>
    </message>
    <message>
        <source>Invite to “%1”…</source>
        <translation>Invitar a «%1»…</translation>
    </message>
    <message>
        <source>The files of “%1” are in “%2”.</source>
        <translation>Los archivos de «%1» están en «%2».</translation>
    </message>
    <message>
        <source>Share what is in this folder?</source>
        <translation>¿Compartir lo que hay en esta carpeta?</translation>
    </message>
    <message>
        <source>The files in “%1” become part of “%2”. Whoever may view that space will get them.</source>
        <translation>Los archivos de «%1» pasan a formar parte de «%2». Los recibirá quien pueda ver ese espacio.</translation>
    </message>
    <message>
        <source>Use this folder</source>
        <translation>Usar esta carpeta</translation>
    </message>
    <message>
        <source>%1 (goes through the post box)</source>
        <translation>%1 (va por el buzón)</translation>
    </message>
    <message>
        <source>Save with the files…</source>
        <translation>Guardar con los archivos…</translation>
    </message>
    <message>
        <source>You need not send this one: it goes to them through the post box.</source>
        <translation>No hace falta que envíe esto: le llega a esa persona por el buzón.</translation>
    </message>
    <message>
        <source>Save it with the files, and send them that one file. It works for them alone, so it is safe on the way.</source>
        <translation>Guárdelo con los archivos, y envíe a esa persona ese único archivo. Solo le sirve a ella, así que va seguro por el camino.</translation>
    </message>
    <message>
        <source>Until their joining reaches you, anyone who gets hold of this ticket can use it. Send it privately. Stile keeps no copy, so send or save it now. They will need Stile to open it.</source>
        <translation>Hasta que a usted le conste que esa persona se unió, cualquiera que consiga este pase puede usarlo. Envíelo en privado. Stile no guarda copia, así que envíelo o guárdelo ahora. Necesitará Stile para abrirlo.</translation>
    </message>
    <message>
        <source>Save without files…</source>
        <translation>Guardar sin archivos…</translation>
    </message>
    <message>
        <source>You need not send anything: the post box delivers it.</source>
        <translation>No hace falta que envíe nada: el buzón lo entrega.</translation>
    </message>
    <message>
        <source>Send by hand too…</source>
        <translation>Enviar también a mano…</translation>
    </message>
    <message numerus="yes">
        <source>What someone else replaced or deleted is kept on this computer for %n day(s).</source>
        <translation>
            <numerusform>Lo que otra persona reemplazó o eliminó se conserva en este equipo durante %n día.</numerusform>
            <numerusform>Lo que otra persona reemplazó o eliminó se conserva en este equipo durante %n días.</numerusform>
        </translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>History of all files</source>
        <translation>Historial de todos los archivos</translation>
    </message>
    <message>
        <source>History of “%1”</source>
        <translation>Historial de «%1»</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Nothing has been shared here yet.</source>
        <translation>Aquí aún no se ha compartido nada.</translation>
    </message>
    <message>
        <source>Versions, newest first</source>
        <translation>Versiones, primero las más recientes</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Qué ocurrió</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they changed or deleted will come back.</source>
        <translation>
            <numerusform>Se recuperará %Ln archivo que esa persona cambió o eliminó.</numerusform>
            <numerusform>Se recuperarán %Ln archivos que esa persona cambió o eliminó.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added will go into history.</source>
        <translation>
            <numerusform>%Ln archivo que añadió esa persona pasará al historial.</numerusform>
            <numerusform>%Ln archivos que añadió esa persona pasarán al historial.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo someone&apos;s changes</source>
        <translation>Deshacer los cambios de alguien</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Changes by</source>
        <translation>Cambios de</translation>
    </message>
    <message>
        <source>The files change for everyone. One that someone else has changed afterwards stays as it is.</source>
        <translation>Los archivos cambian para todos. El que otra persona haya cambiado después queda como está.</translation>
    </message>
    <message>
        <source>Undo these changes</source>
        <translation>Deshacer estos cambios</translation>
    </message>
    <message>
        <source>This computer has no program that opens %1.</source>
        <translation>Este equipo no tiene ningún programa que abra %1.</translation>
    </message>
    <message>
        <source>%1 is not on this computer at present.</source>
        <translation>%1 no está ahora en este equipo.</translation>
    </message>
    <message>
        <source>%1 could start a program, so Stile shows its folder instead. Open it only if you trust whoever put it there.</source>
        <translation>%1 podría iniciar un programa, así que Stile muestra su carpeta en vez de abrirlo. Ábralo solo si confía en quien lo puso allí.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) (is|are) not shared: see Files.</source>
        <translation>
            <numerusform>%Ln archivo no se comparte: vea «Archivos».</numerusform>
            <numerusform>%Ln archivos no se comparten: vea «Archivos».</numerusform>
        </translation>
    </message>
    <message>
        <source>Now send it to them, by mail or on a memory stick.</source>
        <translation>Ahora envíeselo, por correo o en una memoria USB.</translation>
    </message>
    <message>
        <source>Nobody else may view these files yet. Invite someone first.</source>
        <translation>Nadie más puede ver aún estos archivos. Invite primero a alguien.</translation>
    </message>
    <message>
        <source>Send files</source>
        <translation>Enviar archivos</translation>
    </message>
    <message>
        <source>They also get the files through the post box, without your help.</source>
        <translation>Esa persona también recibe los archivos por el buzón, sin que usted haga nada.</translation>
    </message>
    <message>
        <source>Stile packs what one person may view into a single sealed file. You send it, and they open it in their Stile.</source>
        <translation>Stile reúne lo que una persona puede ver en un solo archivo cifrado. Usted lo envía, y ella lo abre en su Stile.</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Guardar el archivo…</translation>
    </message>
    <message>
        <source>They will see none of the files that are there now.</source>
        <translation>Esa persona no verá ninguno de los archivos que hay ahora.</translation>
    </message>
    <message numerus="yes">
        <source>They will see %Ln file(s) that (is|are) there now.</source>
        <translation>
            <numerusform>Esa persona verá %Ln archivo que hay ahora.</numerusform>
            <numerusform>Esa persona verá %Ln archivos que hay ahora.</numerusform>
        </translation>
    </message>
    <message>
        <source>The ticket is closed once their joining reaches you. Until then, anyone who holds it can use it.</source>
        <translation>El pase se cierra cuando a usted le conste que esa persona se unió. Hasta entonces, cualquiera que lo tenga puede usarlo.</translation>
    </message>
    <message>
        <source>The ticket is closed once their joining reaches you. Until then, anyone with it and its password can use it.</source>
        <translation>El pase se cierra cuando a usted le conste que esa persona se unió. Hasta entonces, cualquiera que lo tenga y sepa su contraseña puede usarlo.</translation>
    </message>
    <message>
        <source>You can end it at any time. They keep the files that they have by then.</source>
        <translation>Puede terminarlo en cualquier momento. Esa persona conserva los archivos que tenga para entonces.</translation>
    </message>
    <message>
        <source>Pick a folder from the list. Its files, and the folders in it, are included.</source>
        <translation>Elija una carpeta de la lista. Se incluyen sus archivos y las carpetas que contiene.</translation>
    </message>
    <message>
        <source>Several people may use the same ticket</source>
        <translation>Varias personas pueden usar el mismo pase</translation>
    </message>
    <message>
        <source>A ticket works even for someone who has no Stile yet. It is closed once their joining reaches you. Until then, anyone who holds it can use it.</source>
        <translation>Un pase sirve incluso para quien aún no tiene Stile. Se cierra cuando a usted le conste que esa persona se unió. Hasta entonces, cualquiera que lo tenga puede usarlo.</translation>
    </message>
    <message>
        <source>Why access has an end date</source>
        <translation>Por qué el acceso tiene fecha de fin</translation>
    </message>
    <message>
        <source>It is like a signed letter in their hands. You can tell the members&apos; Stiles to ignore it, but no server can cancel it for other apps. Shorter is safer, and renewing is easy.</source>
        <translation>Es como una carta firmada en manos de esa persona. Puede decir al Stile de cada miembro que la ignore, pero ningún servidor puede anularla para otras aplicaciones. Cuanto más corto, más seguro, y renovar es fácil.</translation>
    </message>
    <message>
        <source>A backup holds no files. Back up your shared folders as you do your other documents.</source>
        <translation>Una copia de seguridad no contiene archivos. Haga copias de sus carpetas compartidas como de sus demás documentos.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they changed or deleted would come back.</source>
        <translation>
            <numerusform>Se recuperaría %Ln archivo que esa persona cambió o eliminó.</numerusform>
            <numerusform>Se recuperarían %Ln archivos que esa persona cambió o eliminó.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that they added would be removed.</source>
        <translation>
            <numerusform>Se quitaría %Ln archivo que añadió esa persona.</numerusform>
            <numerusform>Se quitarían %Ln archivos que añadió esa persona.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) cannot be brought back from this computer.</source>
        <translation>
            <numerusform>%Ln archivo no se puede recuperar desde este equipo.</numerusform>
            <numerusform>%Ln archivos no se pueden recuperar desde este equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>of today</source>
        <translation>de hoy</translation>
    </message>
    <message>
        <source>of the last week</source>
        <translation>de la última semana</translation>
    </message>
    <message>
        <source>of the last month</source>
        <translation>del último mes</translation>
    </message>
    <message>
        <source>They still know where the post box is, and could disturb it.</source>
        <translation>Esa persona aún sabe dónde está el buzón, y podría interferir en él.</translation>
    </message>
    <message>
        <source>Change the post box…</source>
        <translation>Cambiar el buzón…</translation>
    </message>
    <message>
        <source>Ended: %1</source>
        <translation>Acceso terminado: %1</translation>
    </message>
    <message>
        <source>Saved as %1. Send it to the other members, who open it in their Stile.</source>
        <translation>Guardado como %1. Envíelo a los demás miembros, para que lo abran en su Stile.</translation>
    </message>
    <message>
        <source>Save the notice as a file…</source>
        <translation>Guardar el aviso como archivo…</translation>
    </message>
    <message>
        <source>Stop notice</source>
        <translation>Aviso de cese</translation>
    </message>
    <message>
        <source>End it now</source>
        <translation>Terminarlo ahora</translation>
    </message>
    <message>
        <source>All of their access</source>
        <translation>Todo su acceso</translation>
    </message>
    <message>
        <source>Only this:</source>
        <translation>Solo esto:</translation>
    </message>
    <message>
        <source>Whoever came through them loses access too. Tick those who should stay, and you invite them yourself:</source>
        <translation>Quien entró por medio de esta persona también pierde el acceso. Marque a quienes deban quedarse, y los invitará usted directamente:</translation>
    </message>
    <message>
        <source>Undo their changes</source>
        <translation>Deshacer sus cambios</translation>
    </message>
    <message>
        <source>Which changes to undo</source>
        <translation>Qué cambios deshacer</translation>
    </message>
    <message>
        <source>The files move too, and everyone keeps their folder. Whoever is left behind keeps what they have, and gets nothing new. Anyone not known here is left out.</source>
        <translation>Los archivos también se trasladan, y todos conservan su carpeta. Quien se queda fuera conserva lo que tiene, y no recibe nada nuevo. No se incluye a nadie que no se conozca aquí.</translation>
    </message>
    <message>
        <source>The new space is ready, with the same folder and files. Make a new backup.</source>
        <translation>El espacio nuevo está listo, con la misma carpeta y los mismos archivos. Haga una nueva copia de seguridad.</translation>
    </message>
    <message>
        <source>Whoever has joined gets it through the post box, and need do nothing. For the others you get an invitation to send.</source>
        <translation>Quien ya se unió lo recibe por el buzón, y no tiene que hacer nada. Para los demás, usted obtiene una invitación que enviar.</translation>
    </message>
    <message>
        <source>The files will be in the folder “%1”.</source>
        <translation>Los archivos estarán en la carpeta «%1».</translation>
    </message>
    <message>
        <source>Where should the folder be?</source>
        <translation>¿Dónde debe estar la carpeta?</translation>
    </message>
    <message>
        <source>Take the files</source>
        <translation>Incorporar los archivos</translation>
    </message>
    <message>
        <source>Follow this notice</source>
        <translation>Aplicar este aviso</translation>
    </message>
    <message>
        <source>Use this post box</source>
        <translation>Usar este buzón</translation>
    </message>
    <message>
        <source>Which folder do you want to share?</source>
        <translation>¿Qué carpeta quiere compartir?</translation>
    </message>
    <message>
        <source>“%1” is ready. Nobody gets its files until you invite them.</source>
        <translation>«%1» está listo. Nadie recibe sus archivos hasta que usted le invite.</translation>
    </message>
    <message>
        <source>What was received cannot be taken back</source>
        <translation>Lo ya recibido no se puede retirar</translation>
    </message>
    <message>
        <source>You can end access today, and each member&apos;s Stile obeys once it has heard. The person keeps the files that they have. Other Willow apps go by the end date alone.</source>
        <translation>Puede terminar un acceso hoy mismo, y el Stile de cada miembro lo acata en cuanto se entera. La persona conserva los archivos que tiene. Otras aplicaciones de Willow solo se guían por la fecha de fin.</translation>
    </message>
    <message>
        <source>Share a folder…</source>
        <translation>Compartir una carpeta…</translation>
    </message>
    <message>
        <source>Start in the tray, or else minimised.</source>
        <translation>Iniciar en la bandeja del sistema o, si no la hay, minimizado.</translation>
    </message>
    <message>
        <source>Share folders with the people you choose, and decide who may view and edit what. It works offline and needs no account.</source>
        <translation>Comparta carpetas con quien usted elija, y decida quién puede ver y editar qué. Funciona sin conexión y no necesita cuenta.</translation>
    </message>
    <message>
        <source>Share a folder of your own. If someone wants to invite you, send them your contact card and open what they send back.</source>
        <translation>Comparta una carpeta propia. Si alguien quiere invitarle, envíele su tarjeta de contacto y abra lo que le mande de vuelta.</translation>
    </message>
    <message>
        <source>For a member whom you have not named, use their whole label from stile-cli members.</source>
        <translation>Para un miembro al que no haya puesto nombre, use la denominación completa que le da stile-cli members.</translation>
    </message>
    <message>
        <source>The post box has their files after your next stile-cli sync.</source>
        <translation>El buzón tendrá los archivos para esa persona después de su próximo stile-cli sync.</translation>
    </message>
    <message>
        <source>stile-cli shares folders, and decides who may view and edit them and your other Willow data.</source>
        <translation>stile-cli comparte carpetas, y decide quién puede ver y editar esas carpetas y sus demás datos de Willow.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln member(s) (gets|get) this through the post box at your next sync. You need not send them what follows.</source>
        <translation>
            <numerusform>%Ln miembro lo recibirá por el buzón cuando usted vuelva a sincronizar. No hace falta que le envíe lo que sigue.</numerusform>
            <numerusform>%Ln miembros lo recibirán por el buzón cuando usted vuelva a sincronizar. No hace falta que les envíe lo que sigue.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ending it now also ends what they passed on, unless you add --keep for each: %1.</source>
        <translation>Terminarlo ahora termina también lo que esa persona transmitió, salvo que añada --keep por cada uno: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Stile has no copy of %Ln file(s). Another member who has them can send them; otherwise look in your computer&apos;s trash or backup.</source>
        <translation>
            <numerusform>Stile no tiene copia de %Ln archivo. Otro miembro que lo tenga puede enviarlo; si no, busque en la papelera o en la copia de seguridad de su equipo.</numerusform>
            <numerusform>Stile no tiene copia de %Ln archivos. Otro miembro que los tenga puede enviarlos; si no, busque en la papelera o en la copia de seguridad de su equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The post box has no file for you yet. Any that there are come once whoever invited you has synced.</source>
        <translation>El buzón aún no tiene ningún archivo para usted. Si los hay, llegarán cuando quien le invitó haya sincronizado.</translation>
    </message>
    <message>
        <source>Two people changed %1 at the same time. Both versions are kept, one with a name in brackets.</source>
        <translation>Dos personas cambiaron %1 a la vez. Se conservan las dos versiones, una con un nombre entre paréntesis.</translation>
    </message>
    <message>
        <source>%1 deleted %2. You can undo that for 30 days.</source>
        <translation>%1 eliminó %2. Puede deshacerlo durante 30 días.</translation>
    </message>
    <message>
        <source>That is a folder. Name one file in it, or undo what one person did.</source>
        <translation>Eso es una carpeta. Indique uno de sus archivos, o deshaga lo que hizo una persona.</translation>
    </message>
    <message>
        <source>You are an owner of “%1” now. Make a new backup, so that it has the space&apos;s key.</source>
        <translation>Ahora usted es uno de los propietarios de «%1». Haga una nueva copia de seguridad, para que incluya la clave del espacio.</translation>
    </message>
    <message>
        <source>The files travel through a shared folder, such as one in Dropbox. You show Stile once where it is.</source>
        <translation>Los archivos viajan por una carpeta compartida, por ejemplo de Dropbox. Usted le indica a Stile una sola vez dónde está.</translation>
    </message>
    <message>
        <source>Other access that they had was ended by a stop notice. Only other Willow apps still honour that.</source>
        <translation>Otro acceso que tenía esta persona se terminó con un aviso de cese. Solo otras aplicaciones de Willow lo siguen reconociendo.</translation>
    </message>
</context>
</TS>
