//! Cofinality, which is that of the innermost limit at the end of the normal form.

use crate::ordinal::Ordinal;
use crate::support::error::Error;
use crate::support::workspace::Workspace;

/// # Sequences and conversions, in const code
impl Ordinal<'_> {
    /// The cofinality: 0 for zero, 1 for a successor, and `ω` or some `Ω_(k+1)` for a limit.
    #[cfg_attr(feature = "alloc", doc = const_form_of!(cofinality))]
    pub const fn cofinality_in<'w>(self, space: &mut Workspace<'w>) -> Result<Ordinal<'w>, Error> {
        if !self.is_limit() {
            return Ok(if self.is_zero() { Ordinal::ZERO } else { Ordinal::ONE });
        }
        match cofinal_level(self) {
            Some(level) => level.big_omega_in(space),
            None => Ok(Ordinal::OMEGA),
        }
    }
}

/// The successor `k` for which a limit has the cofinality `Ω_k`, or `None` for the cofinality `ω`.
pub(super) const fn cofinal_level(mut limit: Ordinal<'_>) -> Option<Ordinal<'_>> {
    // A collapse at level `u` cuts a cofinality above `Ω_u` down to `ω`.
    let mut ceiling: Option<Ordinal<'_>> = None;
    loop {
        let last = limit.split_last_term().1.principal;
        let index = last.index();
        let argument = last.argument();
        if argument.is_limit() {
            if last.is_atom() && !matches!(ceiling, Some(ceiling) if ceiling.compare(index).is_le())
            {
                ceiling = Some(index);
            }
            limit = argument;
        } else if last.is_atom() && !argument.is_zero() {
            return None;
        } else if index.is_limit() {
            limit = index;
        } else {
            let collapsed = matches!(ceiling, Some(ceiling) if ceiling.compare(index).is_lt());
            return if last.is_atom() && !index.is_zero() && !collapsed {
                Some(index)
            } else {
                None
            };
        }
    }
}
