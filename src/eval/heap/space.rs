//! The memory that objects live in.

use std::{mem, ops::Range, ptr::NonNull};

use super::object::{Object, flag};

/// Objects of this many words or more get a block each, so that they are never copied.
pub(super) const LARGE_WORDS: usize = 8 << 10;
const CHUNK_WORDS: usize = 16 * LARGE_WORDS;

/// Uninitialised memory, handed out from the bottom up.
pub(super) struct Block {
    memory: Vec<u64>,
    start: NonNull<u64>,
    next: NonNull<u64>,
    end: NonNull<u64>,
}

/// Where objects go once they have survived a collection.
#[derive(Default)]
pub(super) struct OldSpace {
    chunks: Vec<Block>,
    large: Vec<Block>,
    /// Emptied chunks, kept because fresh pages are slow to touch.
    spare: Vec<Block>,
    words: usize,
}

impl Block {
    pub fn new(words: usize) -> Block {
        let mut memory = Vec::with_capacity(words);
        let start = NonNull::from(memory.spare_capacity_mut()).cast::<u64>();
        // SAFETY: the vector has at least this capacity.
        let end = unsafe { start.add(words) };
        Block { memory, start, next: start, end }
    }

    #[inline(always)]
    pub fn take(&mut self, words: usize) -> Option<NonNull<u64>> {
        let taken = self.next;
        if taken.addr().get() + words * 8 > self.end.addr().get() {
            return None;
        }
        // SAFETY: still inside the block, as was just checked.
        self.next = unsafe { taken.add(words) };
        Some(taken)
    }

    /// Makes `take` fail from now on, so that its caller's slow path sees every allocation.
    pub fn close(&mut self) {
        self.end = self.start;
    }

    pub fn take_although_closed(&mut self, words: usize) -> Option<NonNull<u64>> {
        // SAFETY: this is where the vector's memory ends.
        self.end = unsafe { self.start.add(self.memory.capacity()) };
        let taken = self.take(words);
        self.close();
        taken
    }

    #[inline(always)]
    pub fn start(&self) -> usize {
        self.start.addr().get()
    }

    pub fn unused(&self) -> Range<usize> {
        self.next.addr().get()..self.start() + self.memory.capacity() * 8
    }

    pub fn clear(&mut self) {
        // A stale pointer then fails loudly in tests, instead of finding its old object.
        if cfg!(debug_assertions) {
            // SAFETY: `next` lies in the same block, above `start`.
            unsafe { self.start.write_bytes(0, self.next.offset_from_unsigned(self.start)) };
        }
        self.next = self.start;
    }

    pub fn objects(&self) -> impl Iterator<Item = Object> {
        let mut cursor = self.start;
        std::iter::from_fn(move || {
            let object = (cursor < self.next).then(|| Object::at(cursor))?;
            // SAFETY: objects lie back to back up to `next`.
            cursor = unsafe { cursor.add(object.words()) };
            Some(object)
        })
    }
}

impl OldSpace {
    pub fn bytes(&self) -> usize {
        self.words * 8
    }

    #[inline(always)]
    pub fn take(&mut self, words: usize) -> NonNull<u64> {
        self.words += words;
        let in_chunk = self.chunks.last_mut().filter(|_| words < LARGE_WORDS);
        in_chunk.and_then(|chunk| chunk.take(words)).unwrap_or_else(|| self.take_new_block(words))
    }

    #[cold]
    fn take_new_block(&mut self, words: usize) -> NonNull<u64> {
        let (mut block, blocks) = if words >= LARGE_WORDS {
            (Block::new(words), &mut self.large)
        } else {
            (self.spare.pop().unwrap_or_else(|| Block::new(CHUNK_WORDS)), &mut self.chunks)
        };
        block.take(words);
        let start = block.start;
        blocks.push(block);
        start
    }

    pub fn objects(&self) -> impl Iterator<Item = Object> {
        self.chunks.iter().chain(&self.large).flat_map(Block::objects)
    }

    /// Starts a full collection, and answers the chunks that it must empty.
    pub fn begin_evacuation(&mut self) -> Vec<Block> {
        self.words = 0;
        mem::take(&mut self.chunks)
    }

    pub fn end_evacuation(&mut self, mut emptied: Vec<Block>) {
        self.large.retain(|block| {
            let object = Object::at(block.start);
            let is_live = object.has_flag(flag::MARKED);
            object.set_flag(flag::MARKED, false);
            self.words += if is_live { object.words() } else { 0 };
            is_live
        });
        emptied.iter_mut().for_each(Block::clear);
        self.spare.append(&mut emptied);
        self.spare.truncate((2 * self.chunks.len() + 32).min(128));
    }
}
