//! Turns the bytes of a text file into text, whichever program saved it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decoded {
    /// With `\n` line ends.
    pub text: String,
    pub had_crlf: bool,
    /// Set where the encoding had to be assumed.
    pub note: Option<Message>,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, Box<Message>> {
    if let Some(mended) = mend_utf_8(bytes) {
        let text = phrase!(
            "The file is UTF-8 but for a few bytes, which were read as Windows-1252.",
            "Die Datei ist UTF-8 bis auf einzelne Bytes, die als Windows-1252 gelesen wurden."
        );
        let note = Some(guessed(text));
        return Ok(Decoded {
            note,
            ..decode(mended.as_bytes())?
        });
    }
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
        guessed(text)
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

fn guessed(text: Phrase) -> Message {
    Message::note("encoding", text).hint(phrase!(
        "If names look wrong, save it as UTF-8.",
        "Falls Namen falsch aussehen, als UTF-8 speichern."
    ))
}

/// A UTF-8 file with a line added by an older editor. Read as Windows-1252 throughout, each Ø would be lost.
fn mend_utf_8(bytes: &[u8]) -> Option<String> {
    if guess(bytes) != WINDOWS_1252
        || bytes.starts_with(b"\xff\xfe")
        || bytes.starts_with(b"\xfe\xff")
    {
        return None;
    }
    let (mut text, mut letters, mut strays) = (String::new(), 0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk
            .valid()
            .chars()
            .filter(|letter| !letter.is_ascii())
            .count();
        strays += chunk.invalid().len();
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    (letters > strays).then_some(text)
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
