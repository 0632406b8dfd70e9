package org.chartwright.data.enc;

import java.util.List;
import java.util.Map;

/** The words and abbreviations that INT 1 has for S-57's codes. */
public final class Terms {
  private static final Map<String, List<String>> WORDS =
      Map.ofEntries(
          entry("COLOUR", "W|B|R|G|Bu|Y|Gy|Br|Am|Vi|Or|Mg|Pk"),
          entry(
              "LITCHR",
              "F|Fl|LFl|Q|VQ|UQ|Iso|Oc|IQ|IVQ|IUQ|Mo|FFl|Fl+LFl|OcFl|FLFl|Al.Oc|Al.LFl|Al.Fl|Al.Fl|||||Q+LFl|VQ+LFl|UQ+LFl|Al|Al.FFl"),
          entry("CATFOG", "Explos|Dia|Siren|Nauto|Reed|Horn|Bell|Whis|Gong|Horn"),
          entry("NATSUR", "M|Cy|Si|S|St|G|P|Cb|R||Lv|||Co|||Sh|Bo"),
          entry("NATQUA", "f|m|c|bk|sy|so|sf|v|ca|h"),
          entry("CATOBS", "Snag|Well|Diffuser|Crib|Fish haven|Foul|Foul|Boom|Ground tackle|Boom"),
          entry(
              "CATLMK",
              "Cairn|Cemetery|Chy|Dish"
                  + " aerial|FS|Fla|Mast|Windsock|Mon|Col|Plaque|Obelisk|Statue|Cross|Dome|Radar"
                  + " Sc|Tr|Windmill|Wind turbine|Sp"),
          entry("CATSIL", "Silo|Tank|Elevator|Water Tr"),
          entry(
              "CATHAF",
              "RoRo||Ferry|Fishing harbour|Marina|Naval base|Tanker terminal|Passenger"
                  + " terminal|Shipyard|Container terminal|Bulk terminal"),
          entry(
              "CATREA",
              "Safety zone|||Nature reserve|Bird sanctuary|Game reserve|Seal sanctuary|Degaussing"
                  + " range|Military area|Historic wreck||Safety zone||Minefield||||Swimming"
                  + " area|Waiting area|Research area|Dredging area|Fish sanctuary|Ecological"
                  + " reserve|No wake|Swinging area"),
          entry(
              "RESTRN",
              "Anchoring prohibited|Anchoring restricted|Fishing prohibited|Fishing"
                  + " restricted|Trawling prohibited|Trawling restricted|Entry prohibited|Entry"
                  + " restricted|Dredging prohibited|Dredging restricted|Diving prohibited|Diving"
                  + " restricted|No wake|Area to be avoided|Construction prohibited|Discharge"
                  + " prohibited|Discharge restricted|Exploration prohibited|Exploration"
                  + " restricted|Drilling prohibited|Drilling restricted|Removal of artefacts"
                  + " prohibited|Lightering prohibited|Dragging prohibited|Stopping"
                  + " prohibited|Landing prohibited|Speed restricted"),
          entry(
              "VERDAT",
              "mean low water springs|mean lower low water springs|mean sea level|lowest low"
                  + " water|mean low water|lowest low water springs|approximate mean low water"
                  + " springs|Indian spring low water|low water springs|approximate lowest"
                  + " astronomical tide|nearly lowest low water|mean lower low water|low"
                  + " water|approximate mean low water|approximate mean lower low water|mean high"
                  + " water|mean high water springs|high water|approximate mean sea level|high"
                  + " water springs|mean higher high water|equinoctial spring low water|lowest"
                  + " astronomical tide|a local datum|the International Great Lakes Datum 1985|mean"
                  + " water level|lower low water large tide|higher high water large tide|nearly"
                  + " highest high water|highest astronomical tide"));

  private Terms() {}

  private static Map.Entry<String, List<String>> entry(String attribute, String words) {
    return Map.entry(attribute, List.of(words.split("\\|", -1)));
  }

  /** Empty for a code that has none. */
  public static String of(String attribute, String code) {
    List<String> words = WORDS.getOrDefault(attribute, List.of());
    int index =
        code.length() == 1 || code.length() == 2
            ? code.chars().reduce(0, (sum, digit) -> 10 * sum + digit - '0') - 1
            : -1;
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }

  /** Those of an attribute that is a list. */
  public static List<String> of(EncObject object, String attribute) {
    return object.codes(attribute).stream()
        .map(code -> of(attribute, code))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
