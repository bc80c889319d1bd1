//! A bag of jobs, of which each splits into any number of smaller ones. Neither their count nor their total
//! size falls on each turn, but the multiset of their sizes does.

use worms::{Error, LoopMeasure, OrdinalBuf, decreases};

fn main() -> Result<(), Error> {
    let mut sizes = vec![3_u32, 1];
    let mut measure = LoopMeasure::new();
    let mut turns = 0;
    loop {
        let left = OrdinalBuf::from_multiset(&sizes)?;
        decreases!(loop measure, #left, "a job split into one as large");
        let Some(size) = sizes.pop() else { break };
        if size > 0 {
            println!("{left}");
            sizes.extend([size - 1; 3]);
        }
        turns += 1;
    }
    println!("done after {turns} turns");
    Ok(())
}
