//! Each format reads what it wrote, and those that mark integers read bare ones.

use serde::{Deserialize, Serialize};
use worms::OrdinalBuf;

use super::ordinal;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    rank: OrdinalBuf,
}

#[test]
fn serde_reads_a_bare_integer_where_the_format_marks_one() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        record: Record,
    }
    let read = |json: &str| {
        serde_json::from_str::<Outer>(json)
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

#[test]
fn the_known_formats_read_bare_integers_and_what_they_wrote() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        record: Record,
    }
    let five = Record { rank: ordinal("5") };
    assert_eq!(toml::from_str::<Record>("rank = 5").unwrap(), five);
    assert_eq!(toml::from_str::<Outer>("rank = 5").unwrap().record, five);
    assert_eq!(serde_yaml_ng::from_str::<Record>("rank: 5").unwrap(), five);
    assert_eq!(serde_yaml_ng::from_str::<Outer>("rank: 5").unwrap().record, five);
    assert_eq!(ron::from_str::<Record>("(rank: 5)").unwrap(), five);
    assert_eq!(ron::from_str::<Outer>("{\"rank\": 5}").unwrap().record, five);
    assert_eq!(ciborium::from_reader::<Outer, _>(&b"\xa1\x64rank\x05"[..]).unwrap().record, five);
    assert_eq!(serde_json::from_value::<Record>(serde_json::json!({ "rank": 5 })).unwrap(), five);
    let mut json = serde_json::Deserializer::from_str(r#"{"rank": 5}"#);
    assert_eq!(serde_path_to_error::deserialize::<_, Record>(&mut json).unwrap(), five);
    for record in ["5", "10^50 + 1", "10^400", "ω + 1"].map(|text| Record { rank: ordinal(text) })
    {
        assert_eq!(toml::from_str::<Record>(&toml::to_string(&record).unwrap()).unwrap(), record);
        assert_eq!(
            serde_yaml_ng::from_str::<Record>(&serde_yaml_ng::to_string(&record).unwrap()).unwrap(),
            record
        );
        assert_eq!(ron::from_str::<Record>(&ron::to_string(&record).unwrap()).unwrap(), record);
    }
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
