//! The crate's asynchronous codecs as plain functions on bytes.

use ufotofu::codec_prelude::*;

pub fn encode<T: Encodable>(value: &T) -> Vec<u8> {
    let mut bytes = Vec::new();
    pollster::block_on(value.encode(&mut (&mut bytes).into_consumer())).expect("memory");
    bytes
}

/// Decodes a value that fills `bytes` exactly.
pub fn decode<T: Decodable>(bytes: &[u8]) -> Option<T> {
    let mut producer = ufotofu::producer::clone_from_slice(bytes);
    let value = pollster::block_on(T::decode(&mut producer)).ok()?;
    producer.remaining().is_empty().then_some(value)
}

pub fn from_hex<T: Decodable>(text: &str) -> Option<T> {
    decode(&hex::decode(text).ok()?)
}

pub fn to_hex<T: Encodable>(value: &T) -> String {
    hex::encode(encode(value))
}
