stile_layer(picture_kit PUBLIC stile_picture)
