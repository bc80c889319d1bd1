//! The three conditions on an RC frame, checked for all ordinals at once.

use alloc::vec::Vec;

use super::Frame;
use crate::owned::OrdinalBuf;

/// A frame condition that fails, with the worlds and the modality at which it does.
///
/// ```
/// # use worms::*;
/// let mut frame = Frame::new(3)?;
/// frame.relate(0, 0, 1)?;
/// frame.relate(1, 0, 2)?;
/// assert!(matches!(frame.violation(), Some(Violation::Transitivity { x: 0, y: 1, z: 2, .. })));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Violation {
    /// Condition (i): `x ≻_a y ≻_a z`, but not `x ≻_a z`.
    Transitivity { x: usize, y: usize, z: usize, a: OrdinalBuf },
    /// Condition (ii): `z ≻_a x` and `z ≻_(a+1) y`, but not `y ≻_a x`.
    Persistence { x: usize, y: usize, z: usize, a: OrdinalBuf },
    /// Condition (iii): a greater modality relates `x` to `y`, but not `x ≻_a y`.
    Monotonicity { x: usize, y: usize, a: OrdinalBuf },
}

impl Frame {
    /// A frame condition that fails, or `None` if this is an RC frame.
    ///
    /// ```
    /// # use worms::*;
    /// assert_eq!(Frame::of_worm(worm!(1 0 2))?.violation(), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn violation(&self) -> Option<Violation> {
        if let Some(&(x, y, _)) = self.strays.first() {
            return Some(Violation::Monotonicity { x, y, a: self.bound(x, y).into() });
        }
        // For each bound `a`, the place of the first bound that `a + 1` is below.
        let past_successor: Vec<usize> = (self.bounds.iter().enumerate())
            .map(|(place, a)| {
                place
                    + 1
                    + usize::from(
                        self.bounds
                            .get(place + 1)
                            .and_then(|next| next.checked_predecessor().ok())
                            .as_ref()
                            == Some(a),
                    )
            })
            .collect();
        for (top, middle) in self.pairs() {
            let step = self.row(top)[middle];
            let from_top = self.row(top);
            let from_middle = self.row(middle);
            for (end, (&direct, &onward)) in from_top.iter().zip(from_middle).enumerate() {
                if direct < step.min(onward) {
                    return Some(Violation::Transitivity {
                        x: top,
                        y: middle,
                        z: end,
                        a: self.bounds[direct].clone(),
                    });
                }
                if onward < direct && past_successor[onward] <= step {
                    return Some(Violation::Persistence {
                        x: end,
                        y: middle,
                        z: top,
                        a: self.bounds[onward].clone(),
                    });
                }
            }
        }
        None
    }
}
