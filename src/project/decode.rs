//! Turns the bytes of a text file into text, whichever program saved it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::calc::message::Message;
use crate::calc::text::phrase;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decoded {
    /// With `\n` line ends.
    pub text: String,
    pub had_crlf: bool,
    /// Set where the encoding had to be assumed.
    pub note: Option<Message>,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, Box<Message>> {
    let (encoding, marker) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[marker..]);
    let Some(text) = text.filter(|text| !text.contains('\0')) else {
        let text = phrase!(
            "This is not a text file, or it is damaged.",
            "Dies ist keine Textdatei, oder sie ist beschädigt."
        );
        return Err(Message::invalid("encoding", text)
            .hint(phrase!(
                "Save it as UTF-8 text.",
                "Als UTF-8-Text speichern."
            ))
            .into());
    };
    let note = (encoding == WINDOWS_1252).then(|| {
        let text = phrase!(
            "The file is not UTF-8 and was read as Windows-1252.",
            "Die Datei ist nicht UTF-8 und wurde als Windows-1252 gelesen."
        );
        Message::note("encoding", text).hint(phrase!(
            "If names look wrong, save it as UTF-8.",
            "Falls Namen falsch aussehen, als UTF-8 speichern."
        ))
    });
    let had_crlf = text.contains("\r\n");
    let text = if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into_owned()
    };
    Ok(Decoded {
        text,
        had_crlf,
        note,
    })
}

/// Without a byte-order mark, UTF-16 shows in its zero bytes.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(400)];
    let is_mostly_zero = |offset: usize| {
        4 * start
            .iter()
            .skip(offset)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            > start.len()
    };
    if is_mostly_zero(1) {
        UTF_16LE
    } else if is_mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
