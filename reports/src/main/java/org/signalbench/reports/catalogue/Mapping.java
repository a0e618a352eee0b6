package org.signalbench.reports.catalogue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;

/** Which attribute of a batch holds what. */
final class Mapping {
    /** Stands for a ReqIF object's own identifier, where no attribute holds an id. */
    static final String IDENTIFIER = "IDENTIFIER";

    private final Item.Batch batch;
    private final Map<Role, List<String>> attributes = new EnumMap<>(Role.class);
    private final List<String> idCandidates;
    private final Optional<String> text;

    Mapping(Item.Batch batch, CatalogueFile.Attributes named) {
        this.batch = batch;
        text = textAttribute(named);
        List<String> others = batch.attributes().stream()
                .filter(attribute -> !text.equals(Optional.of(attribute)))
                .toList();
        boolean reqif = batch.items().stream().anyMatch(item -> item.reqifId() != null);
        boolean identifierWillDo =
                reqif && named.id().map(IDENTIFIER::equalsIgnoreCase).orElse(true);
        idCandidates = Stream.concat(
                        Role.ID.candidates(others, named.id()).stream().filter(name -> !reqif || isUsed(name)),
                        identifierWillDo ? Stream.of(IDENTIFIER) : Stream.empty())
                .toList();
        if (idCandidates.isEmpty()) {
            throw cannotTell(batch, "id", named.id());
        }
        for (Role role : Role.values()) {
            attributes.put(role, role.candidates(others));
        }
    }

    static BadInput cannotTell(Item.Batch batch, String what, Optional<String> named) {
        return new BadInput(
                batch.place(),
                named.map(name -> "no attribute or column is called \"" + name + "\"")
                                .orElse("cannot tell which attribute or column holds the " + what)
                        + ". Found: " + (batch.attributes().isEmpty() ? "none" : String.join(", ", batch.attributes())),
                "Name it: signalbench import FILE --to requirements.yaml --" + what + "-attribute NAME");
    }

    private Optional<String> textAttribute(CatalogueFile.Attributes named) {
        // A column called "Requirement" is the text beside an id column, and else the id.
        List<String> ids = Role.ID.candidates(batch.attributes(), named.id());
        List<String> usable = batch.attributes().stream()
                .filter(name -> named.text().isPresent() || !ids.equals(List.of(name)))
                .toList();
        List<String> candidates = Role.TEXT.candidates(usable, named.text());
        Optional<String> likeliest = candidates.stream().filter(this::isUsed).findFirst();
        if (likeliest.isPresent() || (named.text().isPresent() && !candidates.isEmpty())) {
            return likeliest.or(() -> candidates.stream().findFirst());
        }
        List<String> unexplained = batch.freeText().stream()
                .filter(name -> usable.contains(name) && isUsed(name) && !name.startsWith("ReqIF."))
                .filter(name -> Stream.of(Role.values())
                        .allMatch(role -> role.candidates(List.of(name)).isEmpty()))
                .toList();
        if (named.text().isEmpty() && unexplained.size() == 1) {
            return Optional.of(unexplained.get(0));
        }
        boolean onlyHeadings = batch.items().stream()
                .allMatch(item -> item.isDivider()
                        || !Role.HEADING
                                .candidates(List.copyOf(item.values().keySet()))
                                .isEmpty());
        if (named.text().isEmpty() && (onlyHeadings || (unexplained.isEmpty() && !candidates.isEmpty()))) {
            return candidates.stream().findFirst();
        }
        throw cannotTell(batch, "text", named.text());
    }

    private boolean isUsed(String attribute) {
        return batch.items().stream().anyMatch(item -> item.values().containsKey(attribute));
    }

    /** The likeliest candidate that some requirement has. One that lacks it is then an error, not given another. */
    String idAttribute(List<Item> requirements) {
        return idCandidates.stream()
                .filter(name -> name.equals(IDENTIFIER)
                        || requirements.stream().anyMatch(item -> item.values().containsKey(name)))
                .findFirst()
                .orElse(idCandidates.get(0));
    }

    boolean hasId(Item item) {
        return idCandidates.stream().anyMatch(item.values()::containsKey);
    }

    Optional<String> textAttribute() {
        return text;
    }

    @Nullable
    String text(Item item) {
        return text.map(item.values()::get)
                .filter(cell -> !cell.startsWith(XlsxItems.UNREADABLE))
                .orElse(null);
    }

    @Nullable
    String value(Item item, Role role) {
        return attributes.getOrDefault(role, List.of()).stream()
                .filter(item.values()::containsKey)
                .findFirst()
                .map(item.values()::get)
                .orElse(null);
    }
}
