//! Each format reads what it wrote, and those that mark integers read bare ones.

use figment::Figment;
use figment::providers::{Format, Toml};
use serde::{Deserialize, Serialize};
use worms::OrdinalBuf;

use super::ordinal;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    rank: OrdinalBuf,
}

#[test]
fn serde_reads_a_bare_integer_where_the_format_marks_one() {
    let read = |json: &str| {
        serde_json::from_str::<Flattened>(json)
            .map(|outer| outer.record.rank)
            .map_err(|error| error.to_string())
    };
    assert_eq!(
        [r#"{"rank": 5}"#, r#"{"rank": "ω"}"#].map(read),
        [Ok(ordinal("5")), Ok(ordinal("ω"))]
    );
    assert!(read(r#"{"rank": -5}"#).unwrap_err().contains("negative"));
    assert!(read(r#"{"rank": 100000000000000000000001}"#).unwrap_err().contains("needs quotes"));
    assert_eq!(serde_json::to_string(&ordinal("5")).unwrap(), r#""5""#);
    assert_eq!(ciborium::from_reader::<OrdinalBuf, _>(&[7_u8][..]).unwrap(), 7);
}

#[test]
fn formats_that_mark_no_types_still_read_what_they_wrote() {
    for record in ["5", "10^50 + 1", "ω + 1"].map(|text| Record { rank: ordinal(text) }) {
        assert_eq!(
            postcard::from_bytes::<Record>(&postcard::to_allocvec(&record).unwrap()).as_ref(),
            Ok(&record)
        );
        let json = serde_json::to_string(&record).unwrap();
        assert_eq!(serde_json_core::from_str::<Record>(&json).unwrap().0, record);
        let xml = quick_xml::se::to_string(&record).unwrap();
        let mut reader = quick_xml::de::Deserializer::from_str(&xml);
        let mut erased = <dyn erased_serde::Deserializer>::erase(&mut reader);
        assert_eq!(erased_serde::deserialize::<Record>(&mut erased).unwrap(), record);
        assert_eq!(quick_xml::de::from_str::<Record>(&xml).unwrap(), record);
        let mut table = csv::Writer::from_writer(Vec::new());
        table.serialize(&record).unwrap();
        let table = table.into_inner().unwrap();
        assert_eq!(
            csv::Reader::from_reader(&table[..]).deserialize::<Record>().next().unwrap().unwrap(),
            record
        );
    }
}

#[derive(Deserialize)]
struct Flattened {
    #[serde(flatten)]
    record: Record,
}

/// Each crate of the manual's table: how it writes a record, how a person would, and how it reads one.
macro_rules! typed_formats {
    ($($name:ident: $write:expr, $typed:expr, |$text:ident| $read:expr;)*) => {$(
        #[test]
        fn $name() {
            fn read<T: serde::de::DeserializeOwned + 'static>($text: &[u8]) -> T {
                $read.unwrap()
            }
            assert_eq!(read::<Record>($typed).rank, 5);
            assert_eq!(read::<Flattened>($typed).record.rank, 5);
            for rank in ["5", "10^30", "10^50 + 1", "10^400", "ω + 1"].map(ordinal) {
                let record = Record { rank };
                let stored = Vec::from($write(&record).unwrap());
                assert_eq!(read::<Record>(&stored), record);
            }
        }
    )*};
}

const JSON: &[u8] = br#"{"rank": 5}"#;
const TOML: &[u8] = b"rank = 5";
const YAML: &[u8] = b"rank: 5";
const CBOR: &[u8] = b"\xa1\x64rank\x05";

fn utf8(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

fn json(bytes: &[u8]) -> serde_json::Deserializer<serde_json::de::SliceRead<'_>> {
    serde_json::Deserializer::from_slice(bytes)
}

fn configured(text: &[u8]) -> config::Config {
    let file = config::File::from_str(utf8(text), config::FileFormat::Toml);
    config::Config::builder().add_source(file).build().unwrap()
}

typed_formats! {
    serde_json_reads_both: serde_json::to_vec, JSON, |text| serde_json::from_slice(text);
    json5_reads_both: json5::to_string, JSON, |text| json5::from_str(utf8(text));
    simd_json_reads_both: simd_json::to_vec, JSON, |text| simd_json::from_slice(&mut text.to_vec());
    sonic_reads_both: sonic_rs::to_vec, JSON, |text| sonic_rs::from_slice(text);
    toml_reads_both: toml::to_string, TOML, |text| toml::from_slice(text);
    toml_edit_reads_both: toml_edit::ser::to_vec, TOML, |text| toml_edit::de::from_slice(text);
    basic_toml_reads_both: basic_toml::to_string, TOML, |text| basic_toml::from_slice(text);
    serde_yaml_reads_both: serde_yaml::to_string, YAML, |text| serde_yaml::from_slice(text);
    serde_yaml_ng_reads_both: serde_yaml_ng::to_string, YAML, |text| serde_yaml_ng::from_slice(
        text
    );
    serde_norway_reads_both: serde_norway::to_string, YAML, |text| serde_norway::from_slice(text);
    serde_yml_reads_both: serde_yml::to_string, YAML, |text| serde_yml::from_slice(text);
    ciborium_reads_both: serde_cbor::to_vec, CBOR, |text| ciborium::from_reader(text);
    serde_cbor_reads_both: serde_cbor::to_vec, CBOR, |text| serde_cbor::from_slice(text);
    config_reads_both: toml::to_string, TOML, |text| configured(text).try_deserialize();
    figment_reads_both: toml::to_string, TOML, |text| Figment::from(
        Toml::string(utf8(text))
    ).extract();
    serde_ignored_reads_both: serde_json::to_vec, JSON, |text| serde_ignored::deserialize(
        &mut json(text), |_| ()
    );
    path_to_error_reads_both: serde_json::to_vec, JSON, |text| serde_path_to_error::deserialize(
        &mut json(text)
    );
    stacker_reads_both: serde_json::to_vec, JSON, |text| T::deserialize(
        serde_stacker::Deserializer::new(&mut json(text))
    );
}

#[test]
fn ron_and_a_json_value_read_both() {
    assert_eq!(ron::from_str::<Record>("(rank: 5)").unwrap().rank, 5);
    assert_eq!(ron::from_str::<Flattened>("{\"rank\": 5}").unwrap().record.rank, 5);
    assert_eq!(serde_json::from_value::<Record>(serde_json::json!({ "rank": 5 })).unwrap().rank, 5);
    for record in ["5", "10^400", "ω + 1"].map(|text| Record { rank: ordinal(text) }) {
        assert_eq!(ron::from_str::<Record>(&ron::to_string(&record).unwrap()).unwrap(), record);
    }
}

#[test]
fn text_or_integer_reads_what_it_wrote_where_no_type_is_marked() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Lenient {
        #[serde(with = "worms::text_or_integer")]
        rank: OrdinalBuf,
    }
    for record in ["5", "10^50 + 1", "ω + 1"].map(|text| Lenient { rank: ordinal(text) }) {
        assert_eq!(
            postcard::from_bytes::<Lenient>(&postcard::to_allocvec(&record).unwrap()).unwrap(),
            record
        );
        assert_eq!(
            bincode::deserialize::<Lenient>(&bincode::serialize(&record).unwrap()).unwrap(),
            record
        );
        assert_eq!(
            quick_xml::de::from_str::<Lenient>(&quick_xml::se::to_string(&record).unwrap())
                .unwrap(),
            record
        );
        let mut table = csv::Writer::from_writer(Vec::new());
        table.serialize(&record).unwrap();
        let table = table.into_inner().unwrap();
        assert_eq!(
            csv::Reader::from_reader(&table[..]).deserialize::<Lenient>().next().unwrap().unwrap(),
            record
        );
    }
}

#[test]
fn a_refused_integer_is_told_the_remedy() {
    let mut reader = json(JSON);
    let error = erased_serde::deserialize::<Record>(&mut <dyn erased_serde::Deserializer>::erase(
        &mut reader,
    ));
    let message = error.unwrap_err().to_string();
    assert!(message.contains("in quotes") && message.contains("text_or_integer"), "{message}");
}

#[test]
fn an_untagged_enum_keeps_its_variant() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Either {
        Ordinal(OrdinalBuf),
        Number(u64),
    }
    let stored = [Either::Ordinal(ordinal("5")), Either::Number(5)];
    assert_eq!(
        serde_json::from_str::<[Either; 2]>(&serde_json::to_string(&stored).unwrap()).unwrap(),
        stored
    );
}

mod my_csv {
    pub struct Reader(pub &'static [u8]);

    impl std::io::Read for Reader {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(buffer)
        }
    }
}

#[test]
fn the_name_of_a_users_reader_changes_nothing() {
    assert_eq!(serde_json::from_reader::<_, OrdinalBuf>(my_csv::Reader(b"5")).unwrap(), 5);
}

#[test]
fn any_other_format_reads_a_bare_integer_on_request() {
    #[derive(Serialize, Deserialize)]
    struct Lenient(#[serde(with = "worms::text_or_integer")] OrdinalBuf);
    fn erased<T: serde::de::DeserializeOwned>(json: &str) -> Option<T> {
        let mut reader = serde_json::Deserializer::from_str(json);
        erased_serde::deserialize(&mut <dyn erased_serde::Deserializer>::erase(&mut reader)).ok()
    }
    assert_eq!(erased::<OrdinalBuf>("5"), None);
    assert_eq!(["5", r#""5""#].map(|json| erased::<Lenient>(json).unwrap().0), [5, 5]);
    assert_eq!(serde_json::to_string(&Lenient(ordinal("5"))).unwrap(), r#""5""#);
}
