<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stile">
    <comment>Stile invitation or card</comment>
    <comment xml:lang="de">Stile-Einladung oder -Kontaktkarte</comment>
    <comment xml:lang="es">Invitación o tarjeta de Stile</comment>
    <sub-class-of type="text/plain"/>
    <icon name="stile"/>
    <glob pattern="*.stile"/>
    <magic priority="60">
      <match type="string" offset="0" value="This is a Stile "/>
    </magic>
  </mime-type>
</mime-info>
