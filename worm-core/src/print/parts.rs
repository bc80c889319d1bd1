//! The operands of a term that are still to be printed: a row with a role before each.

use crate::natural::Natural;
use crate::ordinal::Ordinal;
use crate::ordinal::row::Row;
use crate::support::error::Error;
use crate::support::workspace::keep;
use crate::support::workspace::{Draft, Workspace};

#[derive(Clone, Copy)]
pub(super) enum Role {
    Superscript,
    Subscript,
    Factor,
    OnlyArgument,
    FirstArgument,
    MiddleArgument,
    LastArgument,
}

const ROLES: [Role; 7] = [
    Role::Superscript,
    Role::Subscript,
    Role::Factor,
    Role::OnlyArgument,
    Role::FirstArgument,
    Role::MiddleArgument,
    Role::LastArgument,
];

pub(super) struct Parts<'d, 'w>(Draft<'d, 'w>);

impl<'d, 'w> Parts<'d, 'w> {
    pub(super) fn of(
        first: &[(Role, Ordinal<'_>)],
        space: &'d mut Workspace<'w>,
    ) -> Result<Self, Error> {
        let mut parts = Self(space.draft());
        first.iter().try_for_each(|(role, operand)| parts.push(*role, *operand))?;
        Ok(parts)
    }

    pub(super) fn push(&mut self, role: Role, operand: Ordinal<'_>) -> Result<(), Error> {
        let draft = &mut self.0;
        keep!(draft, |room| Row::of(&[Natural::new(role as u64).to_ordinal_in(room)?], room)?);
        draft.push_entry(operand)
    }

    pub(super) fn finish(self) -> Result<Row<'w>, Error> {
        self.0.finish_row()
    }
}

/// The first part of a finished row, and the others.
pub(super) fn split_part(parts: Row<'_>) -> Option<(Role, Ordinal<'_>, Row<'_>)> {
    let (role, rest) = parts.split_first()?;
    let (operand, later) = rest.split_first()?;
    Some((ROLES[role.to_natural()?.low as usize], operand, later))
}
