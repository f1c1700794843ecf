//! Asks the `willow25` crate for its verdicts, so that Stile's can be compared with them.
//!
//! `judge` answers one question a line from standard input. `make SEED COUNT` invents questions and
//! prints each as `question => answer`. `now` prints the crate's timestamp for this moment.
//!
//! `drop SEED COUNT PARTS` prints a drop and what it holds; `read-drop` lists the one in hex on standard input.
//! `time-check FILE THREADS` and `time-hash MEBIBYTES` print seconds.

mod bench;
mod codec;
mod drops;
mod judge;
mod make;
mod slices;

use std::io::{BufRead, stdin};
use willow25::prelude::Timestamp;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match words[..] {
        ["judge"] => {
            for line in stdin().lock().lines() {
                println!("{}", judge::answer(&line.expect("a line of text")));
            }
        }
        ["make", seed, count] => {
            let mut rng = fastrand::Rng::with_seed(seed.parse().expect("a seed"));
            for _ in 0..count.parse::<u32>().expect("a count") {
                for question in make::questions(&mut rng) {
                    println!("{question} => {}", judge::answer(&question));
                }
            }
        }
        ["now"] => println!("{}", u64::from(Timestamp::now().expect("a working clock"))),
        ["drop", seed, count, parts] => {
            let parts = match parts {
                "none" => drops::Parts::None,
                "prefixes" => drops::Parts::Prefixes,
                "slices" => drops::Parts::Slices,
                "crate-prefixes" => drops::Parts::CratePrefixes,
                _ => usage(),
            };
            let mut rng = fastrand::Rng::with_seed(seed.parse().expect("a seed"));
            print!("{}", drops::make(&mut rng, count.parse().expect("a count"), parts));
        }
        ["read-drop"] => {
            let text = std::io::read_to_string(stdin()).expect("text");
            print!("{}", drops::read(&hex::decode(text.trim()).expect("hex")));
        }
        ["time-check", file, threads] => {
            let lines = std::fs::read_to_string(file).expect("a file of text");
            println!("{}", bench::check(&lines, threads.parse().expect("a count")));
        }
        ["time-hash", mebibytes] => println!("{}", bench::hash(mebibytes.parse().expect("a size"))),
        _ => usage(),
    }
}

fn usage() -> ! {
    eprintln!("usage: willow-peer judge | make SEED COUNT | now | read-drop");
    eprintln!("       willow-peer drop SEED COUNT none|prefixes|slices|crate-prefixes");
    eprintln!("       willow-peer time-check FILE THREADS | time-hash MEBIBYTES");
    std::process::exit(2);
}
