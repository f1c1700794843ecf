//! A small Willow app that asks Stile for access. docs/apps.md walks through it.
//!
//! `ask FOLDER` makes the app's key there and writes `request.json`. `write FOLDER PATH TEXT` takes the answer from
//! `access.bin`, writes one entry, and exports it as `recipes.drop`.

use pollster::block_on;
use std::error::Error;
use std::fs;
use std::io::Write;
use std::path::Path as Folder;
use ufotofu::codec_prelude::*;
use ufotofu::producer::clone_from_slice;
use willow25::authorisation::PossiblyAuthorisedEntry;
use willow25::drop_format::{DropEncoder, DropSliceMetadata};
use willow25::prelude::*;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn ask(folder: &Folder) -> Outcome {
    let mut seed = [0; 32];
    getrandom::getrandom(&mut seed).map_err(|_| "there is no source of randomness")?;
    let mut options = fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(folder.join("app.key"))?.write_all(&seed)?;

    let key = hex::encode(SubspaceSecret::from_bytes(&seed).corresponding_subspace_id().as_bytes());
    let request = format!(
        r#"{{"stile_app_request": 1, "key": "{key}", "name": "Recipe Box",
 "why": "To keep your recipes in one place", "days": 365,
 "areas": [{{"mode": "read", "section": "all", "path": "/"}},
           {{"mode": "write", "section": "mine", "path": "/recipes"}}]}}"#
    );
    Ok(fs::write(folder.join("request.json"), request)?)
}

/// The answer is capabilities, one after another. The second bit of each says whether it is for writing.
fn write_capabilities(mut answer: &[u8]) -> Outcome<Vec<WriteCapability>> {
    let mut found = Vec::new();
    while let Some(header) = answer.first() {
        let mut bytes = clone_from_slice(answer);
        if header & 0x40 == 0 {
            block_on(ReadCapability::decode(&mut bytes)).map_err(|_| "the answer is damaged")?;
        } else {
            let capability = block_on(WriteCapability::decode(&mut bytes));
            found.push(capability.map_err(|_| "the answer is damaged")?);
        }
        answer = &answer[answer.len() - bytes.remaining().len()..];
    }
    Ok(found)
}

fn authorise(
    capability: &WriteCapability,
    secret: &SubspaceSecret,
    path: &Path,
    text: &str,
) -> Option<AuthorisedEntry> {
    let section = capability.granted_area().subspace().cloned();
    let entry = Entry::builder()
        .namespace_id(capability.granted_namespace().clone())
        .subspace_id(section.unwrap_or(secret.corresponding_subspace_id()))
        .path(path.clone())
        .timestamp(Timestamp::now().ok()?)
        .payload(text.as_bytes())
        .build();
    let token = AuthorisationToken::new_for_entry(&entry, capability, secret).ok()?;
    PossiblyAuthorisedEntry::new(entry, token).into_authorised_entry().ok()
}

fn write(folder: &Folder, place: &str, text: &str) -> Outcome {
    let seed = fs::read(folder.join("app.key"))?;
    let secret = SubspaceSecret::from_bytes(seed.as_slice().try_into()?);
    let mut path = Path::new();
    for name in place.split('/') {
        path = path.append_slice(name.as_bytes()).map_err(|_| "the path is too long")?;
    }
    let entry = write_capabilities(&fs::read(folder.join("access.bin"))?)?
        .iter()
        .find_map(|capability| authorise(capability, &secret, &path, text))
        .ok_or(format!("not allowed to write {place}"))?;

    let chunks = text.len().div_ceil(1024) as u64;
    let slice = DropSliceMetadata::new(entry, 0, chunks, 0, false).map_err(|_| "a bad slice")?;
    let mut bytes = Vec::new();
    let mut encoder = DropEncoder::new((&mut bytes).into_consumer());
    block_on(encoder.consume_item((slice, clone_from_slice(text.as_bytes()))))
        .and_then(|()| block_on(encoder.consume_final(())))
        .map_err(|_| "the drop cannot be written")?;
    drop(encoder);
    Ok(fs::write(folder.join("recipes.drop"), bytes)?)
}

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["ask", folder] => ask(Folder::new(folder)),
        ["write", folder, path, text] => write(Folder::new(folder), path, text),
        _ => Err("usage: recipe-box ask FOLDER | write FOLDER PATH TEXT".into()),
    }
}
