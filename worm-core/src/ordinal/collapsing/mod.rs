//! Cardinals, and the functions that collapse them: the paper's, and other authors'.

mod collapse;
mod level;
mod projection;
