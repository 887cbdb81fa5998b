package io.ninepoint.readers;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of readings holds, by the names that meters' software and users give it. */
enum Role {
    SERIAL(
            "serial( ?(no|number|#))?|s ?/? ?n|(panel|module|dut|unit) ?(id|sn|s/n|serial)|barcode|序列号|序列號|条码|條碼|시리얼",
            "dut|panel( no)?"),
    PATTERN("pattern", "(test )?pattern( name)?|patch( name)?|picture|colou?r|画面|畫面|图案|圖案|패턴"),
    LEVEL("level", "gr[ae]y( ?(level|scale|code|value))?|(drive|input|code) ?(level|value)|drive|ddl|ire|灰阶|灰階|계조"),
    POINT(
            "point",
            "(test |measur(ing|ement) )?(point|pt|position|pos|location) ?(no|number|id|#)?|点位|點位|测点|測點|位置|위치|측정점"),
    ROW("row"),
    COLUMN("col(umn)?"),
    RED_CODE("(rgb )?r|red"),
    GREEN_CODE("(rgb )?g|green"),
    BLUE_CODE("(rgb )?b|blue"),
    LV("lv|luminance", "lumi?|brightness|亮度|辉度|輝度|휘도", "l"),
    X("x", "sx|cx|cie ?(1931 ?)?x|x ?1931|chroma(ticity)? x|small x"),
    Y("y", "sy|cy|cie ?(1931 ?)?y|y ?1931|chroma(ticity)? y|small y"),
    U_PRIME("(cie ?)?u ?(['’′`]|prime|dash)|ud"),
    V_PRIME("(cie ?)?v ?(['’′`]|prime|dash)|vd"),
    TRISTIMULUS_X("(xyz|large|tristimulus) x"),
    TRISTIMULUS_Y("(xyz|large|tristimulus) y"),
    TRISTIMULUS_Z("((xyz|large|tristimulus|cie) )?z"),
    FLICKER("flicker", "fma|flicker fma"),
    UNIT("(lv |luminance )?units?");

    private final List<Pattern> names;

    /** @param names the surest first: of two columns for one role, the one with the surer name is read */
    Role(String... names) {
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    /** 0 for its surest name; -1 if this is none of its names. */
    int rankOf(String name) {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).matcher(name).matches()) {
                return i;
            }
        }
        return -1;
    }
}
