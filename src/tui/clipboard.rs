//! Text for the terminal's clipboard.

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// The escape sequence OSC 52, which carries the text in Base64.
pub fn sequence(text: &str) -> String {
    let mut encoded = String::new();
    for bytes in text.as_bytes().chunks(3) {
        let byte = |index: usize| usize::from(bytes.get(index).copied().unwrap_or(0));
        let bits = byte(0) << 16 | byte(1) << 8 | byte(2);
        for place in 0..4 {
            encoded.push(match place <= bytes.len() {
                true => DIGITS[(bits >> (18 - 6 * place)) & 63].into(),
                false => '=',
            });
        }
    }
    format!("\x1b]52;c;{encoded}\x07")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_test_vectors_of_rfc_4648_are_met() {
        for (text, encoded) in [("f", "Zg=="), ("fo", "Zm8="), ("foobar", "Zm9vYmFy")] {
            assert_eq!(super::sequence(text), format!("\x1b]52;c;{encoded}\x07"));
        }
    }
}
