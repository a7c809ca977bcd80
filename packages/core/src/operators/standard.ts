import { readNumber } from "../numbers/literal";
import { definePlugin } from "../registry/plugin";
import { infix } from "../syntax/infix/compiler";
import { rpn } from "../syntax/rpn/compiler";
import { consoleOperators } from "./console";
import { controlOperators } from "./control";
import { ANSWER, definitionOperators } from "./definitions";
import { fileOperators } from "./files";
import { functionOperators } from "./functions";
import { logicOperators } from "./logic";
import { loopOperators } from "./loops";
import { mappingOperators } from "./mapping";
import { modifierOperators } from "./modifiers";
import { numericModes, numericOperators } from "./numeric";
import { recordingOperators } from "./recording";
import { sequenceOperators } from "./sequences";
import { settingModes, settingOperators } from "./settings";
import { stackOperators } from "./stack";
import { stringMethods, stringOperators } from "./strings";
import { standardTypes } from "./types";

/** What every engine has. */
export const standard = definePlugin({
  name: "standard",
  operators: [
    ...numericOperators,
    ...functionOperators,
    ...stackOperators,
    ...logicOperators,
    ...controlOperators,
    ...loopOperators,
    ...definitionOperators,
    ...recordingOperators,
    ...sequenceOperators,
    ...mappingOperators,
    ...stringOperators,
    ...consoleOperators,
    ...fileOperators,
    ...settingOperators,
    ...modifierOperators,
  ],
  types: standardTypes,
  methods: { string: stringMethods },
  literals: [readNumber],
  modes: [...numericModes, ...settingModes],
  syntaxes: [rpn, infix],
  resolve: (math, name, { as }) => (name === "ans" && as === "variable" ? math.variable(ANSWER) : undefined),
});
