//! Asks the `willow25` crate for its verdicts, so that Stile's can be compared with them.
//!
//! `judge` answers one question a line from standard input. `make SEED COUNT` invents questions and
//! prints each as `question => answer`. `now` prints the crate's timestamp for this moment.

mod codec;
mod judge;
mod make;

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
        _ => {
            eprintln!("usage: willow-peer judge | make SEED COUNT | now");
            std::process::exit(2);
        }
    }
}
