//! Tests of the layer as a whole: text in, outlines and bodies out.

mod bodies;
mod errors;
mod files;
mod outlines;
mod render;
