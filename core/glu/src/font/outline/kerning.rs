//! How much nearer or further apart a font wants each pair of glyphs.

use skrifa::raw::tables::gpos::{Gpos, PairPos, PositionSubtables};
use skrifa::raw::tables::kern::{Kern, SubtableKind};
use skrifa::raw::{ReadError, TableProvider};
use skrifa::{FontRef, GlyphId, GlyphId16, Tag};

/// Real fonts have tens. It keeps a damaged one from taking long.
const MOST_SUBTABLES: usize = 4096;

/// Of its subtables, the first that lists a pair decides.
type Lookup<'a> = Vec<PairPos<'a>>;

pub(super) enum Kerning<'a> {
    /// OpenType's `kern` features, one for each script. A feature's lookups add up.
    Features(Vec<Vec<Lookup<'a>>>),
    /// TrueType's older table.
    Table(Kern<'a>),
    None,
}

impl<'a> Kerning<'a> {
    pub(super) fn of(font: &FontRef<'a>) -> Self {
        match font.gpos().and_then(|gpos| features(&gpos)) {
            Ok(features) if !features.is_empty() => Self::Features(features),
            _ => font.kern().map_or(Self::None, Self::Table),
        }
    }

    /// What to add to the advance of `left`, in font units.
    pub(super) fn between(&self, left: GlyphId, right: GlyphId) -> f32 {
        match self {
            Self::Features(features) => {
                let in_lookup = |lookup: &Lookup<'_>| lookup.iter().find_map(|pairs| adjustment(pairs, left, right));
                let in_feature = |lookups: &Vec<_>| lookups.iter().filter_map(in_lookup).map(f32::from).sum::<f32>();
                // Only the feature of the glyphs' own script knows them.
                features.iter().map(in_feature).find(|&sum| sum != 0.0).unwrap_or(0.0)
            }
            Self::Table(table) => {
                let subtables = table.subtables().take(MOST_SUBTABLES).flatten();
                let plain =
                    subtables.filter(|table| table.is_horizontal() && !table.is_cross_stream() && !table.is_variable());
                let values = plain.filter_map(|table| match table.kind().ok()? {
                    SubtableKind::Format0(pairs) => pairs.kerning(left, right),
                    SubtableKind::Format2(classes) => classes.kerning(left, right),
                    SubtableKind::Format3(classes) => classes.kerning(left, right),
                    SubtableKind::Format1(_) => None,
                });
                values.map(|value| value as f32).sum()
            }
            Self::None => 0.0,
        }
    }
}

fn features<'a>(gpos: &Gpos<'a>) -> Result<Vec<Vec<Lookup<'a>>>, ReadError> {
    let list = gpos.feature_list()?;
    let lookups = gpos.lookup_list()?.lookups();
    let mut seen = Vec::new();
    let mut features = Vec::new();
    let mut room = MOST_SUBTABLES;
    for record in list.feature_records().iter().filter(|record| record.feature_tag() == Tag::new(b"kern")).take(room) {
        // Each language repeats its script's feature.
        let indices = record.feature(list.offset_data())?.lookup_list_indices();
        if seen.contains(&indices) {
            continue;
        }
        seen.push(indices);
        let mut feature = Vec::new();
        for index in indices.iter().take(room) {
            let subtables = match lookups.get(index.get().into())?.subtables()? {
                PositionSubtables::Pair(subtables) => subtables.iter().take(room).flatten().collect(),
                _ => Lookup::new(),
            };
            room = room.saturating_sub(subtables.len().max(1));
            feature.push(subtables);
        }
        features.push(feature);
    }
    Ok(features)
}

/// `None` if the subtable does not list the pair.
fn adjustment(pairs: &PairPos<'_>, left: GlyphId, right: GlyphId) -> Option<i16> {
    let record = match pairs {
        PairPos::Format1(glyphs) => {
            let set = glyphs.pair_sets().get(glyphs.coverage().ok()?.get(left)? as usize).ok()?;
            set.find_pair_value_record(GlyphId16::try_from(right).ok()?)?.value_record1
        }
        PairPos::Format2(classes) => {
            classes.coverage().ok()?.get(left)?;
            let left = classes.class_def1().ok()?.get(left);
            let right = classes.class_def2().ok()?.get(right);
            classes.value_record_refs(left as _, right as _)?[0]
        }
        // The others are for fonts of over 65,535 glyphs.
        _ => return None,
    };
    Some(record.x_advance().unwrap_or(0))
}
