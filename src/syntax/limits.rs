//! What a source file may hold. `docs/limits.md` lists these.

/// Whoever reads a file can check its size first; `outline` refuses a longer text.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// Of parentheses, blocks and arrays inside one another.
pub const MAX_NESTING: usize = 1_000;

/// Converting digits takes quadratic time.
pub const MAX_NUMBER_LENGTH: usize = 10_000;

/// Of a number's exponent, and of a scaled decimal's scale.
pub const MAX_EXPONENT: u32 = 10_000;

/// In one composition. An exclusion applies to each trait before it, which takes quadratic space.
pub const MAX_TRAITS: usize = 200;

/// Later syntax errors of a file are not reported. Their methods still refuse to run.
pub const MAX_ERRORS_PER_FILE: usize = 100;
