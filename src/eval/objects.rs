//! Converts between Rust's data and Smalltalk's objects.

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::{
    Halt, Vm,
    classes::ClassIndex,
    heap::{Element, Format, Shape},
    value::Value,
};
use crate::syntax::{ast::Literal, deep};

impl Vm {
    /// An instance whose first named variables are `fields`; the others are nil.
    pub fn new_instance(&mut self, class: ClassIndex, fields: &[Value]) -> Result<Value, Halt> {
        let shape = self.classes[class].shape;
        if !shape.format.holds_values() {
            return Ok(self.heap.allocate(shape, 0)?.into());
        }
        let mut contents = fields.to_vec();
        contents.resize(shape.named.into(), Value::NIL);
        Ok(self.heap.allocate_with(shape, &contents)?.into())
    }

    pub fn new_array(&mut self, elements: &[Value]) -> Result<Value, Halt> {
        self.new_indexed(ClassIndex::ARRAY, Format::Indexed, elements)
    }

    pub fn new_byte_array(&mut self, bytes: &[u8]) -> Result<Value, Halt> {
        self.new_indexed(ClassIndex::BYTE_ARRAY, Format::Bytes, bytes)
    }

    pub fn new_string(&mut self, text: &str) -> Result<Value, Halt> {
        self.new_string_of(&text.chars().map(u32::from).collect::<Vec<u32>>())
    }

    /// A ByteString, or a WideString if it must be.
    pub fn new_string_of(&mut self, characters: &[u32]) -> Result<Value, Halt> {
        let class =
            if is_wide(characters) { ClassIndex::WIDE_STRING } else { ClassIndex::BYTE_STRING };
        self.new_indexed(class, Format::Characters, characters)
    }

    #[inline]
    pub fn new_float(&mut self, number: f64) -> Result<Value, Halt> {
        match Value::small_float(number) {
            Some(value) => Ok(value),
            None => self.new_indexed(ClassIndex::BOXED_FLOAT, Format::Bytes, &number.to_le_bytes()),
        }
    }

    /// A SmallInteger where one will do.
    pub fn new_integer(&mut self, number: &BigInt) -> Result<Value, Halt> {
        if let Some(small) = number.to_i64().and_then(Value::int) {
            return Ok(small);
        }
        let (sign, magnitude) = number.to_bytes_le();
        let class = match sign {
            Sign::Minus => ClassIndex::LARGE_NEGATIVE_INTEGER,
            Sign::NoSign | Sign::Plus => ClassIndex::LARGE_POSITIVE_INTEGER,
        };
        self.new_indexed(class, Format::Bytes, &magnitude)
    }

    /// The elements of an Array, or of anything else that is indexed like one.
    #[inline]
    pub fn elements(&self, array: Value) -> Option<&[Value]> {
        let array = array.with_format(Format::Indexed)?;
        self.heap.contents(array)?.get(array.shape().named.into()..)
    }

    pub fn bytes(&self, value: Value) -> Option<&[u8]> {
        self.heap.contents(value.as_object()?)
    }

    /// The code points of a string or symbol.
    #[inline]
    pub fn characters(&self, string: Value) -> Option<&[u32]> {
        self.heap.contents(string.with_format(Format::Characters)?)
    }

    /// A string or symbol, with U+FFFD for what is not Unicode.
    pub fn text(&self, string: Value) -> Option<String> {
        let decode = |code: &u32| char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER);
        Some(self.characters(string)?.iter().map(decode).collect())
    }

    /// A small or boxed float, and not an integer.
    #[inline]
    pub fn float(&self, value: Value) -> Option<f64> {
        value.as_small_float().or_else(|| {
            let bytes = self.bytes(value).filter(|_| value.class() == ClassIndex::BOXED_FLOAT)?;
            Some(f64::from_le_bytes(bytes.try_into().ok()?))
        })
    }

    /// A small or large integer.
    pub fn integer(&self, value: Value) -> Option<BigInt> {
        let sign = match value.class() {
            ClassIndex::LARGE_POSITIVE_INTEGER => Sign::Plus,
            ClassIndex::LARGE_NEGATIVE_INTEGER => Sign::Minus,
            _ => return value.as_int().map(BigInt::from),
        };
        Some(BigInt::from_bytes_le(sign, self.bytes(value)?))
    }

    /// Literal strings and arrays are read-only, as in Pharo.
    pub fn literal(&mut self, literal: &Literal) -> Result<Value, Halt> {
        let collection = match literal {
            Literal::Nil => return Ok(Value::NIL),
            Literal::True => return Ok(Value::TRUE),
            Literal::False => return Ok(Value::FALSE),
            Literal::Character(character) => return Ok(Value::character((*character).into())),
            Literal::Integer(number) => return self.new_integer(number),
            Literal::Float(number) => return self.new_float(*number),
            Literal::Symbol(symbol) => return self.symbol(symbol.name.as_str()),
            Literal::ScaledDecimal { numerator, denominator, scale } => {
                let scale = Value::count(*scale as usize);
                let parts = [self.new_integer(numerator)?, self.new_integer(denominator)?, scale];
                return self.new_instance(ClassIndex::SCALED_DECIMAL, &parts);
            }
            Literal::String(text) => self.new_string(text)?,
            Literal::ByteArray(bytes) => self.new_byte_array(bytes)?,
            Literal::Array(elements) => {
                let elements = elements.iter().map(|it| deep(|| self.literal(it)));
                let elements: Vec<Value> = elements.collect::<Result<_, _>>()?;
                self.new_array(&elements)?
            }
        };
        Ok(collection.as_object().map_or(collection, |it| self.heap.frozen(it).into()))
    }

    fn new_indexed<T: Element>(
        &mut self,
        class: ClassIndex,
        format: Format,
        contents: &[T],
    ) -> Result<Value, Halt> {
        Ok(self.heap.allocate_with(Shape { class, format, named: 0 }, contents)?.into())
    }
}

pub fn is_wide(characters: &[u32]) -> bool {
    characters.iter().fold(0, |bits, code| bits | code) > 0xFF
}
