package org.signalbench.reports.catalogue;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a column or attribute can be, with the names that tools and people give it, likeliest first. */
enum Role {
    ID("id, requirement id, req id, ie puid, puid, reqif foreignid, identifier, object identifier, object id, uid, key,"
            + " kennung, anforderungs id, identifiant, absolute number, requirement number, requirement no,"
            + " req no, req nr, number, no, nr, nummer, numero, requirement"),
    TEXT("text, reqif text, requirement text, object text, primary text, statement, anforderungstext, texte,"
            + " requirement, anforderung, exigence, description, beschreibung, reqif description"),
    TITLE("title, reqif name, name, summary, titel, titre"),
    HEADING("reqif chaptername, object heading, heading, uberschrift"),
    GROUP("group, chapter, section, gruppe, kapitel, groupe, chapitre"),
    TYPE("type, object type, ie object type, artifact type, typ"),
    DELETED("reqif foreigndeleted"),
    SOURCES("sources, source, quelle, quellen"),
    INTERPRETATION("interpretation"),
    JUSTIFICATION("justification"),
    REQIF_ID("reqif id");

    private final String keys;

    Role(String names) {
        keys = Arrays.stream(names.split(",", -1)).map(Role::key).collect(Collectors.joining(",", ",", ","));
    }

    /** A name without its case, accents, spaces and punctuation. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Those of the attributes that can have this role, likeliest first. */
    List<String> candidates(List<String> attributes) {
        return attributes.stream()
                .filter(attribute -> rank(attribute) >= 0)
                .sorted(Comparator.comparingInt(this::rank))
                .toList();
    }

    private int rank(String attribute) {
        return keys.indexOf("," + key(attribute) + ",");
    }

    /** The attribute that the user named, or else the candidates. */
    List<String> candidates(List<String> attributes, Optional<String> named) {
        return named.map(name -> attributes.stream()
                        .filter(attribute ->
                                attribute.equals(name) || key(attribute).equals(key(name)))
                        .sorted(Comparator.comparing(attribute -> !attribute.equals(name)))
                        .toList())
                .orElseGet(() -> candidates(attributes));
    }
}
