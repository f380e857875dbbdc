//! Digests and pseudo-random numbers.

use md5::{Digest, Md5};
use sha1::Sha1;
use sha2::Sha256;

use super::{Answer, Args, Failure, OrReject, Table};
use crate::eval::{Halt, Vm, value::Value};

pub const PRIMITIVES: Table = &[("digest", 2, digest), ("randomAdvance", 1, advance)];

const BYTES_BETWEEN_CHECKS: usize = 1 << 16;

fn digest(vm: &mut Vm, args: Args) -> Answer {
    let message = vm.bytes(args[0]).or_reject()?;
    let digest = match vm.text(args[1]).as_deref() {
        Some("md5") => digest_with::<Md5>(vm, message)?,
        Some("sha1") => digest_with::<Sha1>(vm, message)?,
        Some("sha256") => digest_with::<Sha256>(vm, message)?,
        _ => return Err(Failure::Rejected),
    };
    Ok(vm.new_byte_array(&digest)?)
}

fn digest_with<Algorithm: Digest>(vm: &Vm, message: &[u8]) -> Result<Vec<u8>, Halt> {
    let mut state = Algorithm::new();
    for chunk in message.chunks(BYTES_BETWEEN_CHECKS) {
        vm.check_interrupts()?;
        state.update(chunk);
    }
    Ok(state.finalize().to_vec())
}

/// One step of PCG-XSH-RR on a state of eight bytes, highest first. Answers 31 bits, as Pharo does.
fn advance(vm: &mut Vm, args: Args) -> Answer {
    const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
    const INCREMENT: u64 = 1_442_695_040_888_963_407;
    let bytes = args[0].as_object().and_then(|it| vm.heap.contents_mut::<u8>(it));
    let bytes: &mut [u8; 8] = bytes.and_then(|it| it.try_into().ok()).or_reject()?;
    let state = u64::from_be_bytes(*bytes);
    *bytes = state.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT).to_be_bytes();
    let output = (((state ^ (state >> 18)) >> 27) as u32).rotate_right((state >> 59) as u32);
    Ok(Value::count((output & 0x7FFF_FFFF) as usize))
}
