<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.stile.Stile</id>
  <name>Stile</name>
  <summary>Decide who may view and edit your Willow data</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Stile lets you invite people to your Willow data, check access that you were given, and see who passed what to
      whom. It works offline and needs no account. Invitations travel as QR codes, files or text.
    </p>
  </description>
  <launchable type="desktop-id">stile.desktop</launchable>
  <provides>
    <binary>stile</binary>
    <binary>stile-cli</binary>
    <mediatype>application/x-stile</mediatype>
  </provides>
  <screenshots>
    <screenshot type="default">
      <caption>Who has access to a space, from the owner down</caption>
      <image>file:///usr/share/doc/stile/images/access.png</image>
    </screenshot>
    <screenshot>
      <caption>Inviting someone</caption>
      <image>file:///usr/share/doc/stile/images/invite.png</image>
    </screenshot>
  </screenshots>
  <content_rating type="oars-1.1"/>
</component>
