//! The zipped XML files that xlsx and ods workbooks consist of.

use std::io::{BufReader, Cursor, Read};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::Damage;
use crate::calc::text::phrase;

/// Unpacked, of all files together. A sheet with as many cells as allowed stays below it.
const MOST_BYTES: u64 = 1 << 30;

pub struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
}

/// Names are without their prefix.
pub enum Node<'a> {
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

pub struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub fn get(&self, name: &str) -> Option<String> {
        let mut all = self.0.attributes().flatten();
        let found = all.find(|attribute| attribute.key.local_name().as_ref() == name)?;
        Some(unescape(&found.value).ok()?.into_owned())
    }

    pub fn count(&self, name: &str) -> Option<usize> {
        Some(self.get(name)?.trim().parse::<u32>().ok()? as usize)
    }

    pub fn is(&self, name: &str, values: &[&str]) -> bool {
        self.get(name)
            .is_some_and(|value| values.contains(&value.as_str()))
    }
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Damage> {
        let archive = ZipArchive::new(Cursor::new(bytes))?;
        if archive.decompressed_size() > Some(MOST_BYTES.into()) {
            return Err(Damage(phrase!(
                "unpacked, it is larger than 1 GB",
                "entpackt ist sie größer als 1 GB"
            )));
        }
        Ok(Self { archive })
    }

    pub fn has(&self, path: &str) -> bool {
        self.archive.index_for_name(path).is_some()
    }

    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(Node)) -> Result<(), Damage> {
        let file = self.archive.by_name(path)?.take(MOST_BYTES);
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(file));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().as_ref(), Attributes(&tag)));
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().as_ref()));
                }
                Event::Text(text) => visit(Node::Text(&text)),
                Event::CData(text) => visit(Node::Text(&text)),
                Event::GeneralRef(name) => visit(Node::Text(&unescape(&format!("&{};", &*name))?)),
                Event::Eof if depth == 0 => return Ok(()),
                Event::Eof => return Err(Damage(phrase!("it breaks off", "sie bricht ab"))),
                _ => {}
            }
        }
    }
}
