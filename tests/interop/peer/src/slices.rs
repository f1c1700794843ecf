//! Partial payloads. `bab_rs` makes the slice streams; their framing follows the specification, because the crate's
//! writer leaves out a prefix's length and a slice's header.

use bab_rs::generic::storage::backend_memory::{InMemoryBackend, KeyState};
use bab_rs::generic::storage::units::optimal_left_skip;
use bab_rs::generic::storage::verifiable_streaming::SliceStreamingOptions;
use bab_rs::storage::SingleSliceStore;
use fastrand::Rng;
use pollster::block_on;
use std::ops::Range;
use ufotofu::prelude::*;
use ufotofu::producer::clone_from_slice;

/// The 64-grouped baseline verifiable stream of `count` chunks.
pub fn stream(payload: &[u8], start: u64, count: u64, left_skip: u8) -> Vec<u8> {
    let mut bytes = Vec::new();
    block_on(async {
        let (mut store, _) = SingleSliceStore::<InMemoryBackend<u8>>::create_and_initialise(
            &mut KeyState::new(),
            0,
            payload.len() as u64,
            &mut clone_from_slice(payload),
        )
        .await
        .expect("memory");
        let options = SliceStreamingOptions { k: 64, left_skip, ..Default::default() };
        let mut consumer = (&mut bytes).into_consumer();
        assert!(store.get_verifiable_stream(&mut consumer, start, count, options).await.is_ok());
        assert!(consumer.flush().await.is_ok());
    });
    bytes
}

/// No slice, or several that may touch and may add up to the whole.
pub fn pick(rng: &mut Rng, chunks: u64) -> Vec<Range<u64>> {
    let gaps = rng.u8(..4) != 0;
    let (mut ranges, mut end) = (Vec::new(), 0);
    while end < chunks && !(gaps && rng.u8(..6) == 0) {
        let start = if gaps && rng.bool() { rng.u64(end..chunks) } else { end };
        let furthest = if rng.bool() { chunks } else { chunks.min(start + 3) };
        end = rng.u64(start + 1..=furthest);
        ranges.push(start..end);
    }
    ranges
}

/// `entry` is encoded without a payload, and has fewer than 252 chunks.
pub fn with_prefix(mut entry: Vec<u8>, payload: &[u8], count: u64) -> Vec<u8> {
    entry[0] |= 0b10;
    entry.push(count as u8);
    entry.extend(stream(payload, 0, count, 0));
    entry
}

/// `entry` is as for `with_prefix`.
pub fn with_slices(mut entry: Vec<u8>, payload: &[u8], ranges: &[Range<u64>]) -> Vec<u8> {
    entry[0] |= 0b11;
    let chunks = payload.len().div_ceil(1024) as u64;
    let mut end = 0;
    for range in ranges {
        let (gap, count) = ((range.start - end) as u8, (range.end - range.start) as u8);
        // A tag of 4 in three bits, or of 12 in four, says that one byte follows.
        entry.push(0x80 | (gap.min(4) << 4) | count.min(12));
        entry.extend((gap >= 4).then_some(gap));
        entry.extend((count >= 12).then_some(count));
        let left_skip = if end == 0 { 0 } else { optimal_left_skip(chunks, end - 1, range.start) };
        entry.extend(stream(payload, range.start, count.into(), left_skip));
        end = range.end;
    }
    entry
}
