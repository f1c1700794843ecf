//! The crate's side of `tests/bench`. Each function returns seconds, and times nothing but the crate.

use crate::codec::decode;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;
use willow25::authorisation::raw::{PossiblyValidReadCapability, PossiblyValidWriteCapability};
use willow25::prelude::*;

/// Decodes and checks each line's capability once. Panics unless all are valid.
pub fn check(lines: &str, threads: usize) -> f64 {
    let chains: Vec<Vec<u8>> = lines.lines().map(|line| hex::decode(line).expect("hex")).collect();
    let next = AtomicUsize::new(0);
    let start = Instant::now();
    std::thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| {
                while let Some(chain) = chains.get(next.fetch_add(1, Ordering::Relaxed)) {
                    assert!(is_valid(chain));
                }
            });
        }
    });
    start.elapsed().as_secs_f64()
}

fn is_valid(chain: &[u8]) -> bool {
    if chain[0] & 0x40 == 0 {
        decode::<PossiblyValidReadCapability>(chain).is_some_and(|read| read.is_valid())
    } else {
        decode::<PossiblyValidWriteCapability>(chain).is_some_and(|write| write.is_valid())
    }
}

pub fn hash(mebibytes: usize) -> f64 {
    let payload = vec![0x5a; mebibytes << 20];
    let start = Instant::now();
    black_box(PayloadDigest::from_payload(black_box(&payload)));
    start.elapsed().as_secs_f64()
}
