//! Seeded chains and entries made by the crate, sound and broken.

use crate::codec::{encode, to_hex};
use fastrand::Rng;
use willow25::prelude::*;

pub fn questions(rng: &mut Rng) -> Vec<String> {
    let mut holder = SubspaceSecret::from_bytes(&seed(rng));
    let space = NamespaceSecret::from_bytes(&seed(rng));
    let space_id = space.corresponding_namespace_id();
    let first = holder.corresponding_subspace_id();

    macro_rules! chain {
        ($kind:ident) => {{
            let mut capability = if space_id.is_owned() {
                $kind::new_owned(&space, first)
            } else {
                $kind::new_communal(space_id.clone(), first)
            };
            for _ in 0..if rng.u8(..50) == 0 { rng.u8(58..66) } else { rng.u8(..6) } {
                let next = SubspaceSecret::from_bytes(&seed(rng));
                let area = area_inside(rng, &capability.granted_area());
                capability.delegate(&holder, area, next.corresponding_subspace_id());
                holder = next;
            }
            capability
        }};
    }

    let mut questions = vec![
        format!("digest {} {}", rng.u8(..), payload_length(rng)),
        format!("clock {}", rng.u64(950_000_000..4_000_000_000)),
    ];
    let bytes = if rng.bool() {
        encode(&chain!(ReadCapability))
    } else {
        let capability = chain!(WriteCapability);
        let spot = area_inside(rng, &capability.granted_area());
        let entry = Entry::builder()
            .namespace_id(space_id)
            .subspace_id(spot.subspace().cloned().unwrap_or(holder.corresponding_subspace_id()))
            .path(spot.path().clone())
            .timestamp(*spot.times().start())
            .payload(seed(rng))
            .build();
        let token =
            AuthorisationToken::new_for_entry(&entry, &capability, &holder).expect("inside");
        let rest = format!("{} {}", to_hex(&capability), to_hex(token.signature()));
        questions.push(format!("entry {} {rest}", to_hex(&entry)));
        questions.push(format!("entry {} {rest}", hex::encode(broken(rng, encode(&entry)))));
        encode(&capability)
    };
    questions.push(format!("capability {}", hex::encode(&bytes)));
    questions.push(format!("capability {}", hex::encode(broken(rng, bytes))));
    questions
}

pub fn seed(rng: &mut Rng) -> [u8; 32] {
    std::array::from_fn(|_| rng.u8(..))
}

fn payload_length(rng: &mut Rng) -> u32 {
    if rng.bool() { rng.u32(..3000) } else { rng.u32(1..70) * 1024 + rng.u32(..3) - 1 }
}

fn broken(rng: &mut Rng, mut bytes: Vec<u8>) -> Vec<u8> {
    let place = rng.usize(1..bytes.len());
    match rng.u8(..8) {
        0 => bytes.truncate(place),
        1 => bytes[0] ^= 1 << rng.u8(..8),
        _ => bytes[place] ^= 1 << rng.u8(..8),
    }
    bytes
}

/// A number up to `most`, as likely to be short as long.
fn up_to(rng: &mut Rng, most: u64) -> u64 {
    rng.u64(..=most) >> rng.u32(..64)
}

pub fn area_inside(rng: &mut Rng, outer: &Area) -> Area {
    let subspace = outer
        .subspace()
        .cloned()
        .or_else(|| (rng.u8(..3) == 0).then(|| SubspaceId::from_bytes(&seed(rng))));
    let mut path = outer.path().clone();
    for _ in 0..rng.u8(..3) {
        let length = if rng.u8(..30) == 0 { rng.usize(250..260) } else { rng.usize(..9) };
        let component: Vec<u8> = (0..length).map(|_| rng.u8(..)).collect();
        path = path.append_slice(&component).unwrap_or(path);
    }
    let outer_start = u64::from(*outer.times().start());
    let outer_end = outer.times().end().map(|end| u64::from(*end));
    let last = outer_end.map_or(u64::MAX, |end| end - 1);
    let offset = up_to(rng, last - outer_start);
    let start = if rng.u8(..4) == 0 { last - offset } else { outer_start + offset };
    let end = match outer_end {
        None if start == u64::MAX || rng.bool() => None,
        _ => {
            let limit = outer_end.unwrap_or(u64::MAX);
            let offset = up_to(rng, limit - start - 1);
            Some(if rng.bool() { limit - offset } else { start + 1 + offset })
        }
    };
    Area::new(subspace, path, TimeRange::new(start.into(), end.map(Into::into)))
}
