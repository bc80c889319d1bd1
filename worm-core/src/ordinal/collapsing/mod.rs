//! Cardinals, and the functions that collapse them: the paper's, and other authors'.

pub(crate) mod buchholz;
mod collapse;
mod level;
mod projection;
mod projection_closure;
pub(crate) mod veblen;
