//! Seeded drops, and what the crate's reader finds in a drop.
//!
//! A listing has one line an entry: entry, capability and signature in hex, then `absent`, `partial` or `whole`.

use crate::codec::to_hex;
use crate::make::{area_inside, seed};
use crate::slices;
use fastrand::Rng;
use pollster::block_on;
use ufotofu::prelude::*;
use ufotofu::producer::clone_from_slice;
use willow25::authorisation::PossiblyAuthorisedEntry;
use willow25::drop_format::{DropDecoder, DropEncoder, DropSliceMetadata};
use willow25::prelude::*;

/// What a drop holds beside whole and absent payloads.
#[derive(Clone, Copy, PartialEq)]
pub enum Parts {
    None,
    /// Prefixes, framed as the specification says.
    Prefixes,
    /// Any slices, framed as the specification says.
    Slices,
    /// Prefixes, framed by the crate's own writer.
    CratePrefixes,
}

type Holder = (WriteCapability, SubspaceSecret);

/// The drop in hex on one line, then its listing.
pub fn make(rng: &mut Rng, count: usize, parts: Parts) -> String {
    let mut holders: Vec<Holder> = (0..4).map(|i| root(rng, i % 2 == 0)).collect();
    let mut current = 0;
    let mut entries = Vec::new();
    let (mut drop, mut listing) = (Vec::new(), String::new());
    for _ in 0..count {
        current = next_holder(rng, &mut holders, current);
        let partial = parts != Parts::None && rng.u8(..4) != 0;
        let length =
            if partial { rng.usize(1025..20_000) } else { [0, 9, 300, 1024, 1025][rng.usize(..5)] };
        let payload: Vec<u8> = (0..length).map(|_| rng.u8(..)).collect();
        let entry = write(rng, &holders[current], &payload);
        let chunks = length.div_ceil(1024) as u64;
        let previous = entries.last();
        if previous == Some(&entry) {
            // The writer would take it for another slice of the entry before.
            continue;
        }
        let (bytes, state) = if !partial && length > 0 && rng.bool() {
            (encoded(previous, &entry, 0, &[]), "absent")
        } else if !partial {
            (encoded(previous, &entry, chunks, &payload), "whole")
        } else if parts == Parts::CratePrefixes {
            let prefix = rng.u64(1..chunks);
            (encoded(previous, &entry, prefix, &slices::stream(&payload, 0, prefix, 0)), "partial")
        } else if parts == Parts::Prefixes {
            (
                slices::with_prefix(
                    encoded(previous, &entry, 0, &[]),
                    &payload,
                    rng.u64(1..chunks),
                ),
                "partial",
            )
        } else {
            let ranges = slices::pick(rng, chunks);
            let present = ranges.iter().map(|range| range.end - range.start).sum();
            (
                slices::with_slices(encoded(previous, &entry, 0, &[]), &payload, &ranges),
                state_of(present, chunks),
            )
        };
        drop.extend(bytes);
        listing += &line(&entry, state);
        entries.push(entry);
    }
    drop.push(0);
    format!("{}\n{listing}", hex::encode(drop))
}

/// The listing by the crate's reader, with a last line `unreadable` if it gives up.
pub fn read(drop: &[u8]) -> String {
    let mut decoder = DropDecoder::new(clone_from_slice(drop));
    let mut listing = String::new();
    loop {
        match block_on(decoder.produce()) {
            Ok(Left((metadata, mut stream))) => {
                while let Ok(Left(_)) = block_on(stream.produce()) {}
                let chunks = metadata.entry().payload_length().div_ceil(1024);
                listing += &line(metadata.entry(), state_of(metadata.chunk_count(), chunks));
            }
            Ok(Right(())) => return listing,
            Err(_) => return listing + "unreadable\n",
        }
    }
}

fn state_of(present: u64, chunks: u64) -> &'static str {
    match present {
        _ if present == chunks => "whole",
        0 => "absent",
        _ => "partial",
    }
}

fn line(entry: &AuthorisedEntry, state: &str) -> String {
    let token = entry.authorisation_token();
    format!(
        "{} {} {} {state}\n",
        to_hex(entry.entry()),
        to_hex(token.capability()),
        to_hex(token.signature())
    )
}

/// What the crate's writer emits for `entry` when it follows `previous`.
fn encoded(
    previous: Option<&AuthorisedEntry>,
    entry: &AuthorisedEntry,
    chunks: u64,
    stream: &[u8],
) -> Vec<u8> {
    let run = |items: &[(&AuthorisedEntry, u64, &[u8])]| {
        let mut bytes = Vec::new();
        let mut encoder = DropEncoder::new((&mut bytes).into_consumer());
        for &(entry, chunks, stream) in items {
            let metadata =
                DropSliceMetadata::new(entry.clone(), 0, chunks, 0, false).expect("in range");
            assert!(block_on(encoder.consume_item((metadata, clone_from_slice(stream)))).is_ok());
        }
        assert!(block_on(encoder.flush()).is_ok());
        drop(encoder);
        bytes
    };
    let mut items: Vec<_> = previous.map(|previous| (previous, 0, &[][..])).into_iter().collect();
    let before = run(&items).len();
    items.push((entry, chunks, stream));
    run(&items).split_off(before)
}

fn root(rng: &mut Rng, owned: bool) -> Holder {
    let space = std::iter::repeat_with(|| NamespaceSecret::from_bytes(&seed(rng)))
        .find(|space| space.corresponding_namespace_id().is_owned() == owned)
        .expect("an endless supply");
    let key = SubspaceSecret::from_bytes(&seed(rng));
    let user = key.corresponding_subspace_id();
    if owned {
        (WriteCapability::new_owned(&space, user), key)
    } else {
        (WriteCapability::new_communal(space.corresponding_namespace_id(), user), key)
    }
}

/// The same chain again, any other, a longer one, or a sibling: each shares another part with the one before.
fn next_holder(rng: &mut Rng, holders: &mut Vec<Holder>, current: usize) -> usize {
    let (mut capability, mut key) = match rng.u8(..5) {
        0 => return current,
        1 => return rng.usize(..holders.len()),
        2 => holders[current].clone(),
        3 => holders[current.saturating_sub(1)].clone(),
        _ => holders[rng.usize(..4)].clone(),
    };
    for _ in 0..if rng.u8(..40) == 0 { 13 } else { rng.u8(1..3) } {
        let next = SubspaceSecret::from_bytes(&seed(rng));
        capability.delegate(
            &key,
            area_inside(rng, &capability.granted_area()),
            next.corresponding_subspace_id(),
        );
        key = next;
        holders.push((capability.clone(), key.clone()));
    }
    holders.len() - 1
}

fn write(rng: &mut Rng, (capability, key): &Holder, payload: &[u8]) -> AuthorisedEntry {
    let spot = area_inside(rng, &capability.granted_area());
    let entry = Entry::builder()
        .namespace_id(capability.granted_namespace().clone())
        .subspace_id(spot.subspace().cloned().unwrap_or(key.corresponding_subspace_id()))
        .path(spot.path().clone())
        .timestamp(*spot.times().start())
        .payload(payload)
        .build();
    let token = AuthorisationToken::new_for_entry(&entry, capability, key).expect("inside");
    PossiblyAuthorisedEntry::new(entry, token).into_authorised_entry().expect("authorised")
}
