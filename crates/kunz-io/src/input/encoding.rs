//! From the bytes of a file to text.

use std::io::{Cursor, ErrorKind, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::Error;

const WORKBOOK: &str = "it is a workbook or an archive, not text; save the sheet as CSV";
const OTHER_TEXT: &str =
    "it is not plain text in UTF-8, UTF-16 or a code page; save it as UTF-8 text or CSV";

/// How files that cannot be read begin, and what to do about them.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", WORKBOOK),
    (b"\xd0\xcf\x11\xe0", WORKBOOK),
    (b"<?xm", "it is an XML document or workbook; save the sheet as CSV"),
    (b"\x1f\x8b", "it is compressed; unpack it, or pipe it into --file -"),
    (b"%PDF", OTHER_TEXT),
    (b"{\\rtf", OTHER_TEXT),
    (b"\xff\xfe\0\0", OTHER_TEXT),
    (b"\0\0\xfe\xff", OTHER_TEXT),
];

/// Turns UTF-16 into UTF-8, passes other text on as it is, and refuses what is not text.
pub(super) fn unicode_or_bytes(
    mut reader: impl Read + Send + 'static,
) -> Result<Box<dyn Read + Send>, Error> {
    let head = head(&mut reader)?;
    if let Some((_, advice)) = SIGNATURES.iter().find(|(start, _)| head.starts_with(start)) {
        return Err(Error::new(*advice));
    }
    let utf16 = utf16(&head);
    let controls = head.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    if utf16.is_none() && controls > 2 && controls > head.len() / 32 {
        return Err(Error::new(OTHER_TEXT));
    }
    let whole = Cursor::new(head).chain(reader);
    Ok(match utf16 {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(utf16).build(whole)),
        None => Box::new(whole),
    })
}

/// The first bytes, without waiting for more than one short line.
fn head(reader: &mut impl Read) -> Result<Vec<u8>, Error> {
    let mut head = vec![0; 1 << 16];
    let mut length = 0;
    while length < 5 && !head[..length].contains(&b'\n') {
        match reader.read(&mut head[length..]) {
            Ok(0) => break,
            Ok(count) => length += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
    }
    head.truncate(length);
    Ok(head)
}

/// Without a byte-order mark, UTF-16 shows by the zero half of its digits and commas.
fn utf16(head: &[u8]) -> Option<&'static Encoding> {
    let is_mostly = |is_ascii: fn(&[u8]) -> bool| {
        head.chunks_exact(2).filter(|pair| is_ascii(pair)).count() > head.len() / 4
    };
    match head {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if is_mostly(|pair| pair[0] != 0 && pair[1] == 0) => Some(UTF_16LE),
        _ if is_mostly(|pair| pair[0] == 0 && pair[1] != 0) => Some(UTF_16BE),
        _ => None,
    }
}

/// Decodes UTF-8, and otherwise the code page that the first other text suggests.
#[derive(Default)]
pub(super) struct Decoder {
    code_page: Option<&'static Encoding>,
}

impl Decoder {
    /// `ahead` is what follows `bytes`, as more evidence of the code page.
    pub fn decode(&mut self, bytes: Vec<u8>, ahead: &[u8]) -> String {
        String::from_utf8(bytes).unwrap_or_else(|error| {
            let bytes = error.as_bytes();
            let code_page = self.code_page.get_or_insert_with(|| {
                if is_mostly_utf8(&[bytes, ahead]) {
                    return UTF_8;
                }
                let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
                for evidence in [bytes, b"\n", ahead] {
                    detector.feed(evidence, false);
                }
                detector.guess(None, Utf8Detection::Deny)
            });
            if *code_page != UTF_8 {
                return code_page.decode_without_bom_handling(bytes).0.into_owned();
            }
            let stray = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
            bytes
                .utf8_chunks()
                .flat_map(|part| [part.valid().into(), stray(part.invalid())])
                .collect()
        })
    }
}

/// Whether the text is UTF-8 with a few stray bytes. In a code page, few letters pass for UTF-8.
fn is_mostly_utf8(evidence: &[&[u8]]) -> bool {
    let (mut letters, mut strays) = (0, 0);
    for part in evidence.iter().flat_map(|bytes| bytes.utf8_chunks()) {
        letters += part.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += part.invalid().len();
    }
    letters > 2 * strays
}
