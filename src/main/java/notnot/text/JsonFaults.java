package notnot.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.io.ContentReference;

/** Puts the parser's complaints in the user's words. */
final class JsonFaults {
    private JsonFaults() {}

    static Unreadable of(JsonProcessingException fault, JsonParser parser, Source source) {
        JsonLocation location = fault.getLocation() == null ? parser.currentLocation() : fault.getLocation();
        Place place = source.at((int) location.getCharOffset());
        String complaint = String.valueOf(fault.getOriginalMessage());
        JsonStreamContext open = parser.getParsingContext();
        if (open.inRoot() && !complaint.contains("comment")) {
            int start = Math.max(0, (int) parser.currentTokenLocation().getCharOffset());
            return notJson("it does not start with {", source.at(start));
        }
        if (complaint.startsWith("Illegal unquoted character") || complaint.contains("closing quote")) {
            return notJson("a quote that opens on this line is not closed", place);
        }
        if (complaint.startsWith("Unexpected end-of-input")) {
            String what = complaint.contains("comment") ? "a comment" : bracket(open);
            return notJson(
                    "the file ends before " + what + " is closed",
                    source.at(source.text().stripTrailing().length()));
        }
        if (complaint.startsWith("Unrecognized token") || complaint.startsWith("Non-standard token")) {
            String word = complaint.replaceFirst("(?s)^[^']*'(.*?)'.*", "$1");
            int start = source.text().lastIndexOf(word, place.offset());
            return notJson(Words.quote(word) + " is not in double quotes", start < 0 ? place : source.at(start));
        }
        return notJson("expected " + wanted(complaint, open) + ", but found " + found(place), place);
    }

    private static String wanted(String complaint, JsonStreamContext open) {
        if (complaint.contains("expecting a colon")) {
            return "\":\" after the key";
        }
        if (complaint.contains("expecting comma") || complaint.contains("close marker")) {
            return "a comma or the end of " + bracket(open);
        }
        return complaint.contains("to start field name")
                ? "a key or the end of " + bracket(open)
                : "a value, such as text in double quotes";
    }

    private static String bracket(JsonStreamContext open) {
        return "the " + (open.inArray() ? "[" : "{") + " of line "
                + open.startLocation(ContentReference.unknown()).getLineNr();
    }

    private static String found(Place place) {
        String text = place.source().text();
        if (place.offset() == text.length()) {
            return "the end";
        }
        String character = Character.toString(text.codePointAt(place.offset()));
        return character.equals("\"") ? "a quote" : Words.quote(character);
    }

    private static Unreadable notJson(String cause, Place place) {
        return new Unreadable("not JSON: " + cause, place);
    }
}
