package org.slabcheck.service;

import java.util.List;
import org.bimserver.models.store.BooleanType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.revision.Options;

/** The options as BIMserver shows them to a user. */
final class OptionsForm {
    private static final Catalog TEXT = Catalog.of(OptionsForm.class);

    private OptionsForm() {}

    static ObjectDefinition definition() {
        ObjectDefinition form = StoreFactory.eINSTANCE.createObjectDefinition();
        for (Options.Option option : Options.Option.chosenByUsers()) {
            List<Text> words = words(option);
            ParameterDefinition field = StoreFactory.eINSTANCE.createParameterDefinition();
            field.setIdentifier(option.key());
            field.setName(words.get(0).toString());
            field.setDescription(words.get(1).toString());
            PrimitiveDefinition type = StoreFactory.eINSTANCE.createPrimitiveDefinition();
            field.setType(type);
            if (option.isSwitch()) {
                type.setType(PrimitiveEnum.BOOLEAN);
                BooleanType standard = StoreFactory.eINSTANCE.createBooleanType();
                standard.setValue(Options.defaults().isOn(option));
                field.setDefaultValue(standard);
            } else {
                type.setType(PrimitiveEnum.STRING);
                StringType standard = StoreFactory.eINSTANCE.createStringType();
                standard.setValue(Options.defaults().text(option));
                field.setDefaultValue(standard);
            }
            form.getParameters().add(field);
        }
        return form;
    }

    private static List<Text> words(Options.Option option) {
        return switch (option) {
            case SETTINGS -> List.of(TEXT.text("option.settings"), TEXT.text("option.settings.help"));
            case SETTINGS_NAME -> List.of(TEXT.text("option.name"), TEXT.text("option.name.help"));
            case SETTINGS_FILES -> List.of(TEXT.text("option.files"), TEXT.text("option.files.help"));
            case CODE -> List.of(TEXT.text("option.code"), TEXT.text("option.code.help"));
            case LANGUAGE -> List.of(TEXT.text("option.language"), TEXT.text("option.language.help"));
            case BCF -> List.of(TEXT.text("option.bcf"), TEXT.text("option.bcf.help"));
            case WRITE_BACK -> List.of(TEXT.text("option.writeBack"), TEXT.text("option.writeBack.help"));
            case SUB_PROJECTS -> List.of(TEXT.text("option.subProjects"), TEXT.text("option.subProjects.help"));
            case COMPARE -> List.of(TEXT.text("option.compare"), TEXT.text("option.compare.help"));
            case NUMBERS -> throw new IllegalArgumentException(option.key());
        };
    }
}
