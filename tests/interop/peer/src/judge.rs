//! The questions that both sides answer. `tests/support/judge.cpp` is Stile's side.

use crate::codec::{from_hex, to_hex};
use willow25::authorisation::raw::{PossiblyValidReadCapability, PossiblyValidWriteCapability};
use willow25::prelude::*;

pub fn answer(question: &str) -> String {
    let words: Vec<&str> = question.split(' ').collect();
    match words[..] {
        ["capability", bytes] => capability(bytes),
        ["entry", entry, capability, signature] => authorisation(entry, capability, signature),
        ["digest", seed, length] => digest(seed, length),
        ["clock", unix_seconds] => clock(unix_seconds),
        _ => None,
    }
    .unwrap_or_else(|| "unreadable".into())
}

fn capability(bytes: &str) -> Option<String> {
    macro_rules! describe {
        ($capability:expr) => {{
            let (capability, area) = (&$capability, $capability.granted_area());
            format!(
                "{} {} {} {} {} {} {}",
                if capability.is_valid() { "valid" } else { "invalid" },
                to_hex(capability),
                to_hex(capability.receiver()),
                area.subspace().map_or("all".into(), to_hex),
                to_hex(area.path()),
                u64::from(*area.times().start()),
                area.times().end().map_or("open".into(), |end| u64::from(*end).to_string()),
            )
        }};
    }
    from_hex::<PossiblyValidReadCapability>(bytes)
        .map(|read| describe!(read))
        .or_else(|| from_hex::<PossiblyValidWriteCapability>(bytes).map(|write| describe!(write)))
}

fn authorisation(entry: &str, capability: &str, signature: &str) -> Option<String> {
    let entry: Entry = from_hex(entry)?;
    let signature: SubspaceSignature = from_hex(signature)?;
    let authorised = from_hex::<PossiblyValidWriteCapability>(capability)
        .and_then(|unchecked| unchecked.into_write_capability().ok())
        .is_some_and(|valid| AuthorisationToken::new(valid, signature).does_authorise(&entry));
    let verdict = if authorised { "authorised" } else { "refused" };
    Some(format!("{verdict} {}", to_hex(&entry)))
}

/// The payload is a pattern, so that a long one needs no long line.
fn digest(seed: &str, length: &str) -> Option<String> {
    let seed: u64 = seed.parse().ok()?;
    let payload: Vec<u8> =
        (0..length.parse().ok()?).map(|i: u64| ((seed + i * 7 + i / 251) % 256) as u8).collect();
    Some(to_hex(&PayloadDigest::from_payload(payload)))
}

fn clock(unix_seconds: &str) -> Option<String> {
    let moment = Epoch::from_unix_duration(unix_seconds.parse::<i64>().ok()?.seconds());
    Some(u64::from(Timestamp::try_from(moment).ok()?).to_string())
}
