//! The worm battle. The worm may grow at each step, but its ordinal falls, so it dies in the end.
//! Peano arithmetic cannot prove that every worm does.

use worms::{Error, WormBuf, worm};

fn fight(mut worm: WormBuf, most_steps: u64) -> Result<(), Error> {
    println!("step  length  order type");
    for step in 1..=most_steps {
        let before = worm.checked_order_type()?;
        println!("{step:>4}  {:>6}  {before}", worm.len());
        if worm.is_empty() {
            println!("The worm is dead.\n");
            return Ok(());
        }
        worm = worm.checked_battle_step(step)?;
        assert!(worm.checked_order_type()? < before);
    }
    println!("The battle goes on.\n");
    Ok(())
}

fn main() -> Result<(), Error> {
    fight(worm!(1 0 1).into(), 30)?;
    fight(worm!(1 2).into(), 12)
}
