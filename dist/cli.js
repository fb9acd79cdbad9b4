#!/usr/bin/env node
import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UNNAMED_ACTION,
  needsOf,
  workflowFor
} from "./chunk-engine.3.js";
import {
  BOT,
  BRACKETS,
  CommitGraph,
  DAMAGED_STORE,
  EMPTY_STORE,
  MemberMerger,
  Merger,
  Owners,
  RememberingGit,
  Repository,
  STORE_FILE,
  STORE_REF,
  VERIFY_MINUTES,
  addsMarkers,
  align,
  allBranches,
  amendmentOf,
  auditMerges,
  authorship,
  badRecipeProblem,
  borrowableObjects,
  branchOfRef,
  buildPlan,
  builtFor,
  checkedCommitter,
  checkedConfigPath,
  checkedVerify,
  claimsOf,
  colours,
  commitOf,
  commitsOfPlan,
  conflictIdOf,
  conflictsOf,
  countAhead,
  countResolutions,
  currentRef,
  describeClone,
  endsOfRange,
  fetchPinned,
  findInHistory,
  fixupsIn,
  followsAllBranches,
  formOf,
  formatTag,
  gitIn,
  handMergesAmong,
  hasFailed,
  inEveryStyle,
  isAncestor,
  isChange,
  knownDefaultBranch,
  learnFromHandMerges,
  learnResolutions,
  lineOrigins,
  linesOf,
  listCommits,
  listRefs,
  locateRemote,
  membersOfResolution,
  mergeBases,
  mergedBranch,
  mergerFor,
  moveRefs,
  nameFrom,
  named,
  newestOf,
  objectOf,
  ownRemote,
  parseBare,
  parseStore,
  parseTag,
  parseUnmerged,
  parseVersioned,
  patchIds,
  patchOf,
  pinNamed,
  plainNameOf,
  plan,
  planOf,
  pointHead,
  preimageOf,
  problemText,
  problemsOfSelection,
  promisorConfig,
  proxiedFetch,
  rangeInput,
  readBuildStep,
  readSetting,
  readText,
  rememberedIn,
  remoteNames,
  replay,
  requireSupportedGit,
  resolutionLine,
  resolutionResult,
  resultOf,
  run,
  setRef,
  terminalReport,
  transact,
  transfer,
  transportConfig,
  upstreamSettings,
  usersGit,
  usualRemote,
  withContext,
  withDependencies,
  withLearned,
  withoutResolutions,
  workTreeRoot,
  writeSetting,
  writeStateCommit,
  writeStore,
  writeText
} from "./chunk-engine.4.js";
import "./chunk-engine.5.js";
import {
  FILE_MODE,
  MissingHistory,
  SUBMODULE_MODE,
  TREE_MODE,
  changedLines,
  changesBetween,
  changesBetweenTrees,
  changesOf,
  changesOfCommit,
  diffLines,
  editTree,
  entriesAt,
  gitFailure,
  isFile,
  nowInSeconds,
  parseSignature,
  sameEntry,
  signerOf,
  subjectOf,
  unlessRejected,
  withPathsOf,
  withoutNoise
} from "./chunk-engine.6.js";
import {
  compareUrl,
  counted,
  printable,
  series,
  shellWord
} from "./chunk-engine.7.js";
import {
  AUTOMATIC_RULES,
  CONFIG_PATHS,
  DEFAULT_RULES,
  DESCRIBED,
  DESCRIPTION_PATH,
  LIMITS,
  branchKey,
  branchRef,
  decodeText,
  describeProblem,
  describedRef,
  didYouMean,
  entryOf,
  formatDescription,
  globMatcher,
  isPull,
  memberHeadSchema,
  memberSchema,
  membersIn,
  mergeOption,
  nameOfEntry,
  parseConfig,
  parseDescription,
  parseMember,
  pullKey,
  pullOfKey,
  refComponent,
  tooLarge,
  unusable
} from "./chunk-engine.8.js";
import {
  Failure,
  _enum,
  array,
  asFailure,
  boolean,
  checkedBranch,
  digest,
  discriminatedUnion,
  gitPathSchema,
  isBranchName,
  isObjectId,
  literal,
  misuse,
  number,
  object,
  objectId,
  objectIdSchema,
  pathFromBytes,
  pathFromText,
  present,
  readable,
  record,
  refused,
  shortId,
  string,
  systemCode,
  tuple
} from "./chunk-engine.9.js";
import "./chunk-engine.11.js";
import "./chunk-picomatch.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __commonJS,
  __require,
  __toESM
} from "./chunk-runtime.js";

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path = __require("node:path");
    var fs = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine2 = true) {
        this._combineFlagAndOptionalValue = !!combine2;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown = parsed.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name) => new Command2(name);
    exports.createOption = (flags, description) => new Option2(flags, description);
    exports.createArgument = (name, description) => new Argument2(name, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// package.json
var package_default = {
  name: "metabranch",
  version: "1.0.0",
  description: "Keeps integration branches built from pull requests. A conflict is resolved once and stays resolved.",
  license: "MIT",
  keywords: [
    "git",
    "github-action",
    "integration-branch",
    "merge",
    "pull-request",
    "staging"
  ],
  type: "module",
  engines: {
    node: ">=20.20"
  },
  bin: {
    metabranch: "dist/cli.js",
    "git-metabranch": "dist/cli.js"
  },
  files: [
    "dist"
  ],
  scripts: {
    bench: "tsx bench/speed/main.ts",
    "bench:conflicts": "tsx bench/conflicts/main.ts",
    "bench:resolutions": "tsx bench/resolutions/main.ts",
    bundle: "tsx .ci/bundle.ts",
    demo: "tsx test/demo/main.ts",
    description: "tsx .ci/description.ts",
    lint: "biome check --error-on-warnings",
    live: "tsx live/main.ts",
    pictures: "tsx .ci/pictures.ts",
    simulate: "tsx test/simulation/main.ts",
    test: "vitest run --project=!slow --tags-filter=!variant",
    "test:all": "vitest run",
    typecheck: "tsc -p tsconfig.json && tsc -p .ci/tsconfig.json",
    reference: "tsx .ci/reference.ts"
  },
  devDependencies: {
    "@actions/core": "^3.0.1",
    "@actions/expressions": "^0.3.61",
    "@actions/github": "^9.1.1",
    "@actions/http-client": "^4.0.1",
    "@actions/workflow-parser": "^0.3.61",
    "@biomejs/biome": "^2.6.11",
    "@octokit/openapi-types": "^30.0.0",
    "@octokit/plugin-retry": "^8.1.1",
    "@octokit/plugin-throttling": "^11.0.5",
    "@octokit/rest": "^22.0.1",
    "@octokit/webhooks-examples": "^7.6.1",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    "@types/semver": "^7.8.0",
    "@types/sshpk": "^1.17.5",
    "@yarnpkg/cli-dist": "^4.18.1",
    ajv: "^8.20.0",
    "ajv-formats": "^3.0.1",
    commander: "^14.0.3",
    esbuild: "^0.28.2",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    "jsonc-parser": "^3.3.1",
    micromark: "^4.0.3",
    "micromark-extension-gfm": "^3.0.0",
    nock: "^14.0.17",
    picocolors: "^1.1.1",
    picomatch: "^4.0.7",
    pnpm: "^10.34.10",
    "pnpm-8": "npm:pnpm@^8.15.9",
    semver: "^7.8.6",
    "simple-git": "^4.3.0",
    sshpk: "^1.18.0",
    "toml-eslint-parser": "^1.0.3",
    tsx: "^4.23.16",
    typescript: "^7.1.2",
    undici: "^6.29.2",
    vitest: "^4.1.12",
    yaml: "^2.9.1",
    yarn: "^1.22.22",
    zod: "^4.6.7"
  }
};

// src/git/clone/workspace.ts
import { copyFile, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
var PLACES_OF_REFS = ["", "refs/", "refs/tags/", "refs/heads/", "refs/remotes/"];
var USUAL_TRUNKS = ["main", "master", "trunk", "develop"];
var Workspace = class _Workspace {
  constructor(cwd, clone, git, repository) {
    this.cwd = cwd;
    this.git = git;
    this.repository = repository;
    this.root = clone.root;
    this.gitDir = clone.gitDir;
    this.commonDir = clone.commonDir;
    this.objects = repository.objects;
  }
  cwd;
  git;
  repository;
  root;
  /** This work tree's git folder, and the one that all linked work trees share. */
  gitDir;
  commonDir;
  objects;
  /** The remotes that this command has asked for their resolutions. */
  asked = /* @__PURE__ */ new Set();
  static async use(here, work) {
    const { cwd, env } = here.context;
    const [clone] = await Promise.all([describeClone(here), requireSupportedGit(here)]);
    const git = here.with({ cwd: clone?.root });
    const config = await promisorConfig(git);
    if (!clone) throw misuse("This folder is not in a git work tree.", "Run this inside a clone.");
    const parent = await mkdtemp(join(tmpdir(), "metabranch-"));
    let repository;
    try {
      const promisor = config && { config, fetchContent: async () => void 0 };
      const { objectFormat, objects: objectsAt } = clone;
      const wrap = ({ context }) => new RememberingGit(context);
      repository = await Repository.create({ parent, env, objectFormat, objectsAt, promisor, wrap });
      if (clone.isShallow) await copyFile(join(clone.commonDir, "shallow"), join(repository.folder, "shallow"));
      return await work(new _Workspace(cwd, clone, git, repository));
    } catch (error) {
      throw clone.isShallow && error instanceof MissingHistory ? tooShallow(error) : error;
    } finally {
      await repository?.close();
      await rm(parent, { recursive: true, force: true, maxRetries: 3 });
    }
  }
  async commitOf(revision) {
    const { refs, head = "" } = await listRefs(this.git);
    const isName = isBranchName(revision) && !isObjectId(revision) && /[^A-Z_]/.test(revision);
    const names = revision === "HEAD" ? [head] : isName ? PLACES_OF_REFS.map((place2) => place2 + revision) : [];
    const [id] = names.flatMap((name) => refs.get(name) ?? []);
    if (id) return this.objects.peel(id);
    return isName && revision.startsWith("refs/") ? void 0 : commitOf(this.git, revision);
  }
  async treeOf(commit2) {
    return (await this.objects.commit(commit2)).tree;
  }
  async fileIn(commit2, path) {
    const [entry] = (await entriesAt(this.objects, await this.treeOf(commit2), [pathFromText(path)])).values();
    return isFile(entry) ? this.objects.blob(entry.id) : void 0;
  }
  /** The refs that have these names or lie under them, by full name. */
  async refs(...names) {
    const folders = names.map((name) => name.replace(/\/?$/, "/"));
    const { refs } = await listRefs(this.git);
    return new Map([...refs].filter(([ref]) => folders.some((folder) => `${ref}/`.startsWith(folder))));
  }
  setting(key) {
    return readSetting(this.git, key);
  }
  async isOn(key) {
    const isSet = await this.setting(key) !== void 0;
    return isSet && await this.git.text(["config", "--type=bool", "--get", key]) === "true";
  }
  urlOf(remote) {
    return this.setting(`remote.${remote}.url`);
  }
  /** The remote that a branch belongs with: its own, else the clone's usual one. */
  async remoteOf(branch) {
    return await ownRemote(this.git, branch) ?? usualRemote(this.git);
  }
  /** The remote's default branch. Only `git clone` notes it, so in other repositories the usual names are tried. */
  async defaultBranch(remote) {
    const noted = await knownDefaultBranch(this.git, remote);
    if (noted !== void 0) return noted;
    const usual = [`refs/remotes/${remote}/`, "refs/heads/"].flatMap(
      (where) => USUAL_TRUNKS.map((name) => ({ name, ref: where + name }))
    );
    const { refs } = await listRefs(this.git);
    return usual.find(({ ref }) => refs.has(ref))?.name;
  }
  /** Writes a commit as the user's git would: with them as the committer, and signed if they sign or it was. */
  async writeUsersCommit(commit2, wasSigned) {
    const { tree, parents, message, author, committer } = commit2;
    const [signs, user] = [await this.isOn("commit.gpgSign"), await this.signature("COMMITTER")];
    if (committer || !(signs || wasSigned && author.email === user.email))
      return this.objects.writeCommit({ tree, parents, message, author, committer: committer ?? user });
    const env = {
      GIT_AUTHOR_NAME: author.name,
      GIT_AUTHOR_EMAIL: author.email,
      GIT_AUTHOR_DATE: `@${author.time} ${author.zone}`
    };
    const args = ["commit-tree", "-S", ...parents.flatMap((parent) => ["-p", parent]), tree];
    return objectId(await this.git.with({ env }).text(args, { input: `${message.trimEnd()}
` }));
  }
  /** The user, now. */
  async signature(role) {
    const identity = await this.git.tryText(["var", `GIT_${role}_IDENT`]);
    if (identity !== void 0) return parseSignature(identity);
    throw misuse("Git does not know who you are.", "Set user.name and user.email with `git config`.");
  }
};
function tooShallow(cause) {
  return refused(
    `This clone is shallow, and lacks history that is needed here. ${cause.message}`,
    "Run `git fetch --unshallow`, and try again.",
    { cause }
  );
}

// src/local/editor.ts
import { mkdir, readFile, writeFile as writeFile2 } from "node:fs/promises";
import { dirname, join as join3 } from "node:path";

// src/git/clone/committing.ts
import { writeFile } from "node:fs/promises";
import { join as join2, resolve } from "node:path";
async function runCommit(workspace, options, selection2) {
  const { file, template, author } = options;
  const values = {
    message: options.message,
    trailer: options.trailer,
    file: file === void 0 || file === "-" ? file : resolve(workspace.cwd, file),
    template: template === void 0 ? void 0 : resolve(workspace.cwd, template),
    fixup: options.fixup,
    squash: options.squash,
    "reuse-message": options.reuseMessage,
    "reedit-message": options.reeditMessage,
    author: author && `${author.name} <${author.email}>`,
    date: author && `@${author.time} ${author.zone}`
  };
  const args = [
    ...["commit", options.dryRun ? "--dry-run" : "--quiet"],
    ...Object.entries(values).flatMap(([name, given = []]) => [given].flat().map((value) => `--${name}=${value}`)),
    ...options.resetAuthor ? ["--reset-author"] : [],
    ...options.allowEmpty ? ["--allow-empty"] : [],
    ...options.asTyped,
    ...selection2 ? await selecting(workspace, selection2) : []
  ];
  return await workspace.git.interact(args) === 0;
}
async function selecting({ repository }, selection2) {
  if ("hunksOf" in selection2)
    return ["--patch", "--", ...selection2.hunksOf.map((path) => `:(literal)${readable(path)}`)];
  const list2 = join2(await repository.scratch("commit"), "paths");
  await writeFile(list2, selection2.only.map((path) => `:(literal)${path}\0`).join(""), "latin1");
  return ["--only", `--pathspec-from-file=${list2}`, "--pathspec-file-nul"];
}
function tidied(git, text) {
  return git.text(["stripspace"], { input: text });
}

// src/git/clone/programs.ts
import { existsSync, readFileSync } from "node:fs";
import { resolve as resolve2 } from "node:path";
async function openEditor(git, file, preferred) {
  const chosen = preferred ? git.with({ env: { GIT_EDITOR: preferred } }) : git;
  const editor = await chosen.text(["var", "GIT_EDITOR"]);
  const withAlias = chosen.with({ config: [["alias.metabranch-editor", `!${editor}`]] });
  return await withAlias.interact(["metabranch-editor", file]) === 0;
}
async function runMergetool(git, tool) {
  return await git.interact(["mergetool", "--no-prompt", ...tool === void 0 ? [] : [`--tool=${tool}`]]) === 0;
}
async function runHook(git, name, args) {
  return await git.interact(["hook", "run", "--ignore-missing", name, "--", ...args]) === 0;
}
async function textOfHook(git, name) {
  const hook = resolve2(git.context.cwd, await git.text(["rev-parse", "--git-path", `hooks/${name}`]));
  return existsSync(hook) ? readFileSync(hook, "latin1") : "";
}

// src/local/editor.ts
var Editor = class {
  constructor(workspace) {
    this.workspace = workspace;
  }
  workspace;
  /** Returns the lines that are neither empty nor comments. */
  async edit(name, lines, kind = "text") {
    return (await this.editText(name, `${lines.join("\n")}
`, kind)).split("\n").filter((line) => !/^\s*(#( |$)|$)/.test(line));
  }
  async editText(name, content, kind = "text") {
    const { workspace } = this;
    const file = join3(workspace.gitDir, "metabranch", name);
    await mkdir(dirname(file), { recursive: true });
    await writeFile2(file, content);
    if (!await openEditor(workspace.git, file, await this.programFor(kind)))
      throw refused("The editor ended with an error.", "Nothing was changed.");
    const text = decodeText(await readFile(file), file);
    if (typeof text === "string") return text;
    throw misuse(`${text.where}: ${text.problem}`, text.fix);
  }
  /** `sequence.editor` often names a program that reads only git's own list, so it gets no plan. */
  async programFor(kind) {
    if (kind === "text") return void 0;
    const configured = kind === "sequence" ? await this.workspace.setting("sequence.editor") : void 0;
    return this.workspace.git.context.env.GIT_SEQUENCE_EDITOR || configured;
  }
  async message(old) {
    const help = '# Lines that start with "# " are left out. An empty message stops this.';
    const text = await this.editText("COMMIT_EDITMSG", `${old.trimEnd()}

${help}
`);
    return checkedMessage(this.workspace, text.replace(/^#( .*)?\n/gm, ""));
  }
};
async function checkedMessage({ git, gitDir }, text) {
  const file = join3(gitDir, "COMMIT_EDITMSG");
  const tidy = await tidied(git, text);
  if (tidy === "") throw refused("The message is empty.", "Nothing was changed.");
  await writeFile2(file, `${tidy}
`);
  if (!await runHook(git, "commit-msg", [file]))
    throw refused("The commit-msg hook refused the message.", "Nothing was changed.");
  return readFile(file, "utf8");
}

// src/git/clone/staging.ts
import { existsSync as existsSync2, lstatSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join as join4 } from "node:path";
async function withSpareIndex(workspace, work) {
  const [index, spare] = [join4(workspace.gitDir, "index"), join4(await workspace.repository.scratch("index"), "index")];
  if (existsSync2(index)) await cp(index, spare, { preserveTimestamps: true });
  const config = ["core.splitIndex", "core.safecrlf"].map((key) => [key, "false"]);
  return work(workspace.git.with({ env: { GIT_INDEX_FILE: spare }, config }));
}
async function stagedTree(git) {
  return objectId(await git.text(["write-tree"]));
}
async function tryStagedTree(git) {
  const tree = await git.tryText(["write-tree"]);
  return isObjectId(tree) ? tree : void 0;
}
async function unmergedIn(git) {
  return parseUnmerged(await git.fields(["ls-files", "--unmerged", "-z"]));
}
async function unmergedPaths(git) {
  return (await unmergedIn(git)).map(({ path }) => path);
}
async function everUnmergedPaths(git) {
  const entries = await git.fields(["ls-files", "--unmerged", "--resolve-undo", "-z"]);
  return [...new Set(entries.map((entry) => pathFromBytes(entry.slice(entry.indexOf("	") + 1))))];
}
async function unstagedPaths(git) {
  return (await git.fields(["diff-files", "--name-only", "-z", "--ignore-submodules"])).map(pathFromBytes);
}
async function localChanges(git, only) {
  const scope = only ? ["--untracked-files=no", "--ignore-submodules=dirty"] : ["--untracked-files=all"];
  const args = ["status", "--porcelain", "-z", "--no-renames", ...scope];
  const fields = await git.with({ env: { GIT_OPTIONAL_LOCKS: "0" } }).fields(args);
  return fields.map((field) => ({ status: field.slice(0, 2), path: pathFromBytes(field.slice(3)) }));
}
async function stageTracked(git, only) {
  await (only ? onPaths(git, ["add", "--update", "--sparse"], only) : git.run(["add", "--update"]));
}
async function stageFiles(git, paths) {
  if (paths.length === 0) return;
  const folders = new Set(paths.flatMap(foldersOf));
  const files = paths.filter((path) => !(folders.has(path) && statsOf(git, path)?.isDirectory()));
  await git.run(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input: asFields(files) });
}
async function untrack(git, paths) {
  await git.run(["update-index", "--force-remove", "-z", "--stdin"], { input: asFields(paths) });
}
async function takeAsIndex(git, tree) {
  await git.run(["read-tree", "--reset", "--no-recurse-submodules", tree]);
  await git.run(["update-index", "-q", "--refresh"], { allow: [1] });
}
async function onPaths(git, args, paths) {
  if (paths.length === 0) return;
  await git.with({ env: { GIT_LITERAL_PATHSPECS: "1" } }).run([...args, "--pathspec-from-file=-", "--pathspec-file-nul"], { input: asFields(paths) });
}
function asFields(paths) {
  return Buffer.from(paths.map((path) => `${path}\0`).join(""), "latin1");
}
function onDisk({ context }, path) {
  return Buffer.concat([Buffer.from(join4(context.cwd, "/")), Buffer.from(path, "latin1")]);
}
function statsOf(git, path) {
  try {
    return lstatSync(onDisk(git, path));
  } catch {
    return void 0;
  }
}
function foldersOf(path) {
  return [...path.matchAll(/\//g)].map(({ index }) => pathFromBytes(path.slice(0, index)));
}

// src/git/clone/position.ts
var positionSchema = object({
  /** The branch's ref, unless HEAD is detached. */
  branch: string().optional(),
  commit: objectIdSchema,
  index: objectIdSchema,
  files: objectIdSchema,
  /** The paths that `git add -N` has noted. */
  intended: array(gitPathSchema).optional()
});
async function readPosition(workspace, tracked) {
  const [branch, commit2] = await Promise.all([currentRef(workspace.git), workspace.commitOf("HEAD")]);
  if (!commit2) throw refused("This branch has no commits yet.", "Commit something first.");
  const changes = await localChanges(workspace.git, "tracked");
  const differs = (side) => changes.some(({ status }) => status[side] !== " ");
  return withSpareIndex(workspace, async (git) => {
    const index = differs(0) ? await tryStagedTree(git) : await workspace.treeOf(commit2);
    if (!index)
      throw refused("The index has unresolved conflicts.", "Resolve them, or undo them with `git reset --merge`.");
    if (!differs(1) && !tracked) return { branch, commit: commit2, index, files: index };
    if (tracked) await git.run(["read-tree", "--reset", tracked]);
    await stageTracked(git);
    const added = changes.filter(({ status }) => status === " A").map(({ path }) => path);
    return { branch, commit: commit2, index, files: await stagedTree(git), intended: added.length > 0 ? added : void 0 };
  });
}
async function isClean(workspace, { commit: commit2, index, files }) {
  return index === files && files === await workspace.treeOf(commit2);
}

// src/git/clone/stash.ts
async function stashEntry(workspace, changes, what) {
  const author = await workspace.signature("COMMITTER");
  const message = `metabranch: ${what}`;
  const write = (tree, parents) => workspace.objects.writeCommit({ tree, parents, author, committer: author, message });
  const { commit: commit2, index, files } = "commit" in changes ? changes : { commit: await write(changes.from, []), index: changes.from, files: changes.to };
  return write(files, [commit2, await write(index, [commit2])]);
}
async function stash(workspace, changes, what) {
  await storeStashes(workspace, [await stashEntry(workspace, changes, what)]);
}
async function storeStashes(workspace, entries) {
  const stored = entries.length > 0 ? await stashList(workspace) : [];
  for (const entry of entries.filter((id) => !stored.includes(id))) {
    const { message } = await workspace.objects.commit(entry);
    await workspace.git.run(["stash", "store", "--message", message.trim(), entry]);
  }
}
async function dropStashes(workspace, entries = []) {
  for (const entry of entries) {
    const place2 = (await stashList(workspace)).indexOf(entry);
    if (place2 >= 0) await workspace.git.run(["stash", "drop", "--quiet", `stash@{${place2}}`]);
  }
}
function stashList({ git }) {
  return git.lines(["rev-list", "--walk-reflogs", "refs/stash", "--"], { allow: "any" });
}

// src/git/clone/work-trees.ts
import { existsSync as existsSync3, readFileSync as readFileSync2, realpathSync } from "node:fs";
import { rm as rm2 } from "node:fs/promises";
import { join as join5 } from "node:path";
var GITS_OWN = {
  MERGE_HEAD: "merge",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase"
};
function gitsOwnOperation({ gitDir }) {
  return Object.entries(GITS_OWN).find(([file]) => existsSync3(join5(gitDir, file)))?.[1];
}
function gitsRebase({ gitDir }) {
  const [onto, branch] = ["onto", "head-name"].map((name) => join5(gitDir, "rebase-merge", name)).map((file) => existsSync3(file) ? readFileSync2(file, "utf8").trim() : void 0);
  return isObjectId(onto) ? { onto, branch } : void 0;
}
async function checkedOutElsewhere({ git, root, commonDir }) {
  if (!existsSync3(join5(commonDir, "worktrees"))) return /* @__PURE__ */ new Map();
  const fields = (await git.text(["worktree", "list", "--porcelain", "-z"])).split("\0");
  const elsewhere = /* @__PURE__ */ new Map();
  let folder = "";
  for (const field of fields) {
    if (field.startsWith("worktree ")) folder = field.slice("worktree ".length);
    if (field.startsWith("branch ")) elsewhere.set(field.slice("branch ".length), folder);
    const rebasing = field === "detached" ? await beingRebased(git, folder) : void 0;
    if (rebasing) elsewhere.set(rebasing, folder);
  }
  return new Map([...elsewhere].filter(([, path]) => !existsSync3(path) || realpathSync(path) !== realpathSync(root)));
}
async function beingRebased(git, folder) {
  if (!existsSync3(folder)) return void 0;
  const gitDir = await gitIn(git, folder).text(["rev-parse", "--absolute-git-dir"], { allow: "any" });
  const file = ["rebase-merge", "rebase-apply"].map((state) => join5(gitDir, state, "head-name")).find(existsSync3);
  return file && readFileSync2(file, "utf8").trim();
}
async function addWorkTree(git, folder, commit2) {
  await git.run(["worktree", "add", "--quiet", "--force", "--detach", folder, commit2]);
}
async function removeWorkTree(git, folder) {
  await git.run(["worktree", "remove", "--force", "--force", folder], { allow: "any" });
  await rm2(folder, { recursive: true, force: true });
}

// src/git/clone/remote.ts
async function fetchRefs(git, remote, refspecs, { prune, patienceMs } = {}) {
  if (refspecs.length === 0) return;
  const options = ["--verbose", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
  const fetching = patienceMs === void 0 ? git : git.with({ env: { GIT_TERMINAL_PROMPT: "0" } });
  await ask(fetching, ["fetch", ...options, ...prune ? ["--prune"] : [], "--stdin", "--", remote], {
    input: `${refspecs.join("\n")}
`,
    silenceMs: patienceMs
  });
}
async function fetchFollowed(git, remote) {
  await ask(git, ["fetch", "--verbose", "--prune", "--no-prune-tags", "--", remote]);
}
async function listRemoteBranches(git, remote) {
  const lines = (await ask(git, ["ls-remote", "--heads", "--", remote])).split("\n").slice(0, -1);
  return lines.map((line) => line.replace(/^\S+\trefs\/heads\//, ""));
}
async function ask(git, args, options) {
  const { status, stdout, stderr } = await transfer(git, args, options).finally(git.forget);
  if (status === 0) return stdout.toString();
  throw gitFailure(args, stderr.replace(/^(From |POST git-| [ =*+t-] \S).*/gm, ""));
}
async function pushLeased(git, remote, { updates, forced = [], branches }) {
  const args = [
    ...["push", "--no-follow-tags"],
    ...branches ? ["--quiet", "--atomic", "--set-upstream"] : ["--recurse-submodules=no"],
    ...branches?.runsHooks ? [] : ["--no-verify"],
    ...updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`),
    ...["--", remote],
    // A branch goes by name, which `--set-upstream` and the pre-push hook need.
    ...updates.map(({ ref, to }) => `${branches ? ref : to ?? ""}:${ref}`),
    ...forced.map(({ ref, to }) => `+${to ?? ""}:${ref}`)
  ];
  if (updates.length + forced.length === 0) return { isPushed: true, words: "" };
  if (!branches) {
    const { status, stderr } = await transfer(git, args).finally(git.forget);
    return { isPushed: status === 0, words: withoutNoise(stderr) };
  }
  const noting = git.with({ config: [[`remote.${remote}.fetch`, `+refs/heads/*:refs/remotes/${remote}/*`]] });
  return { isPushed: await noting.interact(args) === 0, words: "" };
}
async function pushToGerrit(git, remote, { branch, base, runsHooks }) {
  const options = ["--no-follow-tags", ...runsHooks ? [] : ["--no-verify"], `--push-option=topic=${branch}`];
  return await git.interact(["push", ...options, "--", remote, `refs/heads/${branch}:refs/for/${base}`]) === 0;
}

// src/local/resolutions/stores.ts
var UNSHARED_REF = "refs/metabranch/unshared";
var PATIENCE_MS = 15e3;
async function fetchStore(workspace, remote, patienceMs) {
  workspace.asked.add(remote);
  const refspecs = [STORE_REF, DESCRIBED].map((prefix) => `+${prefix}*:${prefix}*`);
  await fetchRefs(workspace.git, remote, refspecs, { prune: true, patienceMs });
}
async function refreshStore(workspace, remote) {
  if (workspace.asked.has(remote) || await workspace.urlOf(remote) === void 0) return "same";
  const before = await workspace.commitOf(STORE_REF);
  try {
    await fetchStore(workspace, remote, PATIENCE_MS);
  } catch (error) {
    if (error instanceof Failure) return "unreachable";
    throw error;
  }
  return await workspace.commitOf(STORE_REF) === before ? "same" : "changed";
}
async function unsharedStore(workspace) {
  return (await readStored(workspace, UNSHARED_REF)).store;
}
async function wholeStore(workspace) {
  return withLearned((await readStored(workspace, STORE_REF)).store, await unsharedStore(workspace));
}
function addUnshared(workspace, batches) {
  const add = (store, resolutions) => withLearned(store, { resolutions, lessons: [] });
  return amendUnshared(workspace, (old) => batches.reduce(add, old));
}
async function amendUnshared(workspace, amend2) {
  const { id: from, store } = await readStored(workspace, UNSHARED_REF);
  const amended = amend2(store);
  const to = amended.resolutions.length > 0 ? await writeStore(workspace.objects, amended, void 0) : void 0;
  if (from || to) await moveRefs(workspace.git, [{ ref: UNSHARED_REF, from, to }], "resolutions");
}
async function shareResolutions(workspace, remote) {
  const { id, store: unshared } = await readStored(workspace, UNSHARED_REF);
  if (!id) return 0;
  await amendShared(workspace, remote, (store) => withLearned(store, unshared));
  await moveRefs(workspace.git, [{ ref: UNSHARED_REF, from: id }], "resolutions");
  return unshared.resolutions.length;
}
async function amendShared(workspace, remote, amend2) {
  let words = "";
  const server = {
    read: () => readStored(workspace, STORE_REF),
    write: async ({ id }, store) => {
      const next = await writeStore(workspace.objects, store, id);
      const updates = [{ ref: STORE_REF, from: id, to: next }];
      const pushed = await pushLeased(workspace.git, remote, { updates });
      if (pushed.isPushed) {
        await moveRefs(workspace.git, updates, "resolutions");
        return { kind: "pushed", snapshot: { id: next, store, isDamaged: false } };
      }
      words = pushed.words;
      await fetchStore(workspace, remote);
      return await workspace.commitOf(STORE_REF) === id ? { kind: "declined", text: words } : { kind: "raced" };
    }
  };
  await fetchStore(workspace, remote);
  const { kind } = await transact(server, await readStored(workspace, STORE_REF), ({ store }) => {
    const amended = amend2(store);
    return { change: JSON.stringify(amended) === JSON.stringify(store) ? void 0 : amended };
  });
  if (kind === "pushed" || kind === "unchanged") return;
  const advice = "Nothing is lost. Check that you can push there, then run `metabranch resolutions push`.";
  throw refused(`Could not push the resolutions: ${words}`, advice);
}
async function readStored(workspace, ref) {
  const id = await workspace.commitOf(ref);
  if (!id) return { id, store: EMPTY_STORE, isDamaged: false };
  const parsed = parseStore(await workspace.fileIn(id, STORE_FILE));
  if (parsed.state === "newer") throw refused(`${ref} comes from a newer release.`, "Upgrade metabranch.");
  return { id, store: parsed.state === "sound" ? parsed.value : EMPTY_STORE, isDamaged: parsed.state === "damaged" };
}

// src/local/operation/journal.ts
import { existsSync as existsSync4 } from "node:fs";
import { mkdir as mkdir2, readFile as readFile2, rename, rm as rm3, writeFile as writeFile3 } from "node:fs/promises";
import { dirname as dirname2, join as join6, relative } from "node:path";

// src/local/operation/script.ts
var place = string();
var signatureSchema = object({ name: string(), email: string(), time: number(), zone: string() });
var patchSchema = object({ from: objectIdSchema, to: objectIdSchema });
var entrySchema = object({ mode: string(), id: objectIdSchema });
var pickSchema = object({
  kind: literal("pick"),
  label: string(),
  parents: array(place),
  patches: array(patchSchema),
  message: string(),
  author: signatureSchema,
  /** By default the user, now. */
  committer: signatureSchema.optional(),
  /** The commit that this one stands for. It is kept as it is where nothing about it changes. */
  original: objectIdSchema.optional(),
  /** By default, a commit that changes nothing is left out. */
  keepsEmpty: boolean().optional(),
  /** Folds the changes into the first parent, which keeps its message and parents. */
  amends: boolean().optional(),
  /** A change that conflicts is passed over, instead of stopping for the user. */
  isOptional: boolean().optional(),
  /** Instead of patches: whatever it takes to come to this tree, but for these paths. */
  reaches: object({ tree: objectIdSchema, except: array(gitPathSchema) }).optional()
});
var mergeSchema = object({
  kind: literal("merge"),
  label: string(),
  name: string(),
  onto: place,
  members: array(
    object({
      key: string(),
      branch: string(),
      commit: place,
      note: string().optional(),
      options: array(string()).readonly().optional(),
      /** With this, the merge is the user's own commit with exactly this message, and no part of a metabranch. */
      message: string().optional()
    })
  ),
  paths: array(tuple([string(), _enum(["ours", "theirs", "union"])]).readonly()).readonly(),
  autoResolve: array(_enum(AUTOMATIC_RULES)).readonly().optional(),
  /** Fix-ups from refs, each for the member with that key. Remembered ones are looked up when the step runs. */
  fixups: array(
    object({
      id: string(),
      key: string(),
      changes: array(
        object({ path: gitPathSchema, before: entrySchema.optional(), after: entrySchema.optional() })
      )
    })
  ),
  /** The blob of the metabranch's own file, to commit on top. */
  description: objectIdSchema.optional()
});
var pauseSchema = object({ kind: literal("pause"), label: string(), at: place, message: string() });
var scriptSchema = object({
  /** For the reflog and for people: `rebase`, `add search`. */
  title: string(),
  steps: array(discriminatedUnion("kind", [pickSchema, mergeSchema, pauseSchema])),
  /** Moved together at the end, each only if it is still at `from`. */
  refs: array(
    object({
      ref: string(),
      from: objectIdSchema.optional(),
      to: place.optional(),
      /** Other versions of the branch, whose work the move takes in without passing through them. */
      took: array(objectIdSchema).optional()
    })
  ),
  /** The branch to end on, as a ref. By default, HEAD stays where it was. */
  head: string().optional(),
  /** The tree that the uncommitted changes are to be measured against, when the script takes some in or gives some back. */
  baseline: objectIdSchema.optional(),
  /** The tree that the merges must come to, when the script only moves changes about. It resolves their conflicts. */
  expected: objectIdSchema.optional(),
  /** Git settings to set at the end, such as a new branch's upstream. */
  settings: array(tuple([string(), string()])).optional(),
  /** Go on by itself when the user's own `git rerere` resolves all of a conflict. */
  trustsRerere: boolean().optional(),
  /** Where to look for shared resolutions before stopping at a conflict. */
  remote: string().optional(),
  /** For the audit: the metabranch's ref, its loose commits, and every commit that is left out on purpose. */
  account: object({ ref: string(), loose: array(objectIdSchema), leftOut: array(objectIdSchema) }).optional(),
  /** To tell the user at the end. */
  notes: array(string()).optional(),
  warnings: array(string()).optional()
});
var progressSchema = object({
  /** The index of the step to run. */
  next: number(),
  labels: record(string(), objectIdSchema),
  /** The trees that the user gave for conflicts, by the `key` of the stop. */
  answers: record(string(), objectIdSchema),
  /** The messages with which the user committed such trees, by the label of the step. */
  messages: record(string(), string()).optional()
});
function noProgress() {
  return { next: 0, labels: {}, answers: {} };
}
var EXACTLY = "exactly ";
function exactly(commit2) {
  return EXACTLY + commit2;
}
function commitOfPlace(place2) {
  return objectId(place2.replace(EXACTLY, ""));
}
async function pickOf(objects, commit2, label = commit2.id) {
  const [parent] = commit2.parents;
  const from = parent ? (await objects.commit(parent)).tree : await objects.writeTree(/* @__PURE__ */ new Map());
  const { id: original, message, author, tree, parents } = commit2;
  const keepsEmpty = from === tree || parents.length > 1;
  const patches = [{ from, to: tree }];
  return { kind: "pick", label, parents: [...parents], patches, message, author, original, keepsEmpty };
}
function inLine(start, steps) {
  return steps.map((step, at) => ({ ...step, parents: [steps[at - 1]?.label ?? start, ...step.parents.slice(1)] }));
}

// src/local/operation/journal.ts
var UNDO_DEPTH = 20;
var moveSchema = object({ ref: string(), from: objectIdSchema.optional(), to: objectIdSchema.optional() });
var changeSchema = object({
  title: string(),
  moves: array(moveSchema),
  before: positionSchema,
  after: positionSchema
});
var ownWorkSchema = object({
  from: objectIdSchema,
  to: objectIdSchema,
  /** Set when the change was committed. The script has a step for it then. */
  commit: objectIdSchema.optional(),
  /** It was staged together with a resolution, so it is in the result unless that is given up. */
  isInAnswer: boolean().optional()
});
var operationSchema = object({
  script: scriptSchema,
  /** Where `abort` goes back to. */
  before: positionSchema,
  /** Where `undo` goes back to, when the command did something before its script began. */
  undoTo: positionSchema.optional(),
  progress: progressSchema,
  /** What the user has been handed. For a merge, enough to learn from their resolution. */
  stop: object({
    kind: _enum(["pick", "merge", "pause"]),
    key: string(),
    onto: objectIdSchema,
    what: string(),
    lesson: object({ base: objectIdSchema, sha: objectIdSchema, known: array(memberHeadSchema) }).optional(),
    /** For a pick, the tree that its change leads to. Markers that this has are not the conflict's. */
    theirs: objectIdSchema.optional(),
    /** Off until the conflict is really in the work tree. */
    isShown: boolean(),
    /** The files as they were handed over, and the paths that had conflicts. What differs elsewhere is the user's. */
    shown: object({ files: objectIdSchema, conflicts: array(gitPathSchema) }).optional()
  }).optional(),
  /** What the user did at earlier stops besides resolving them, oldest first. */
  own: array(ownWorkSchema).optional(),
  /** The entries of `git stash` that show the uncommitted changes and `own` while they are out of the work tree. */
  stashes: array(objectIdSchema).optional(),
  /** How the unshared resolutions have grown by the user's own, for `abort` to take back. */
  taught: moveSchema.optional(),
  /** The tree that the files were last being moved to. */
  halfway: objectIdSchema.optional(),
  /** Set from just before the refs move. */
  ending: changeSchema.extend({ isUndo: boolean().optional() }).optional()
});
var journalSchema = object({
  version: literal(1),
  operation: operationSchema.optional(),
  finished: array(changeSchema)
});
function journalFile({ gitDir }) {
  return join6(gitDir, "metabranch", "journal.json");
}
async function readJournal(workspace) {
  const file = journalFile(workspace);
  if (!existsSync4(file)) return { version: 1, finished: [] };
  const parsed = parseVersioned(await readFile2(file), 1, journalSchema);
  if (parsed.state === "sound") return parsed.value;
  if (parsed.state === "newer") throw refused(`${file} comes from a newer release.`, "Upgrade metabranch.");
  throw refused(`${file} is damaged.`, "Delete it. Every branch's earlier states are in `git reflog`.");
}
async function writeJournal(workspace, journal) {
  const file = journalFile(workspace);
  const text = JSON.stringify({ ...journal, finished: journal.finished.slice(-UNDO_DEPTH) });
  await mkdir2(dirname2(file), { recursive: true });
  if (journal.operation) await keepReachable(workspace, text);
  await writeFile3(`${file}.new`, text, { flush: true });
  await rename(`${file}.new`, file);
}
async function keepReachable(workspace, journal) {
  const { repository, objects } = workspace;
  const found = await repository.typesOf([...new Set(journal.match(/(?<=")[0-9a-f]{40,64}(?=")/g))]);
  const entries = /* @__PURE__ */ new Map();
  const parents = [];
  for (const { id, type } of found) {
    if (type === "commit") parents.push(id);
    else if (type === "tree" || type === "blob")
      entries.set(pathFromText(id), { mode: type === "tree" ? TREE_MODE : FILE_MODE, id });
  }
  const tree = await objects.writeTree(entries);
  const holder = await writeStateCommit(objects, { tree, parents, subject: "Keep what undo needs" });
  const ref = `refs/metabranch/journals/${digest(relative(workspace.commonDir, workspace.gitDir)).slice(0, 8)}`;
  await setRef(workspace.git, ref, holder);
}
async function withLock(workspace, work) {
  const file = `${journalFile(workspace)}.lock`;
  await mkdir2(dirname2(file), { recursive: true });
  const holder = existsSync4(file) ? Number(await readFile2(file, "utf8")) : void 0;
  if (holder && isRunning(holder))
    throw refused(
      `Another metabranch command (process ${holder}) is at work here.`,
      `Wait for it. If there is none, delete ${file}.`
    );
  if (holder !== void 0) await rm3(file, { force: true });
  await writeFile3(file, String(process.pid), { flag: "wx" });
  try {
    return await work(await readJournal(workspace));
  } finally {
    await rm3(file, { force: true });
  }
}
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

// src/local/operation/moves.ts
async function requireMovable(workspace, moves, head) {
  const refs = moves.map(({ ref }) => ref);
  const [now, elsewhere] = await Promise.all([workspace.refs(...refs), checkedOutElsewhere(workspace)]);
  const taken = [...refs, ...head ? [head] : []].find((ref) => elsewhere.has(ref));
  if (taken)
    throw refused(
      `${branchOfRef(taken)} is checked out in ${elsewhere.get(taken)}, and is not moved behind its back.`,
      "Switch to another branch there, and try again."
    );
  const fresh = moves.flatMap(({ ref, from }) => from || now.has(ref) ? [] : [ref]);
  await requireFreeNames(workspace, fresh);
  const moved = moves.find(({ ref, from }) => now.get(ref) !== from);
  if (moved)
    throw refused(
      `${branchOfRef(moved.ref)} has moved in the meantime, and its new state would be lost.`,
      "Nothing was moved. If an operation is stopped, run `metabranch abort` and start it again."
    );
}
async function requireFreeNames(workspace, fresh) {
  if (fresh.length === 0) return;
  const all = [...(await workspace.refs("refs/heads/")).keys(), ...fresh];
  for (const ref of fresh) {
    const other = all.find((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`));
    if (other)
      throw refused(
        `Git cannot have a branch ${branchOfRef(ref)} beside ${branchOfRef(other)}.`,
        "Choose another name."
      );
  }
}
async function auditMoves(workspace, script, moves) {
  const { account, steps } = script;
  const branches = moves.filter(({ ref }) => ref.startsWith("refs/heads/"));
  if (!account || branches.length === 0) return;
  const after = await workspace.refs("refs/heads/", "refs/remotes/");
  for (const { ref } of branches) after.delete(ref);
  const not = [...after.values(), ...branches.flatMap(({ to }) => to ?? [])];
  const members = branches.flatMap(({ ref, from }) => ref === account.ref ? [] : from ?? []);
  const graph = new CommitGraph(await listCommits(workspace.repository, { tips: [...members, ...account.loose], not }));
  const leaving = [
    ...members.flatMap((tip) => graph.reach(tip).inside.reverse()),
    // Below its loose commits a metabranch has only its build, which is thrown away by design.
    ...account.loose.toReversed().flatMap((id) => graph.commits.get(id) ?? [])
  ];
  const accounted = /* @__PURE__ */ new Set([...account.leftOut, ...steps.map((step) => step.kind === "pick" && step.original)]);
  const lost = leaving.find(({ id }) => !accounted.has(id));
  if (lost)
    throw refused(
      `The audit has stopped this: ${shortId(lost.id)} "${subjectOf(lost)}" would be on no branch.`,
      "No branch was moved. This is a bug in metabranch. Please report it."
    );
}

// src/git/clone/conflicts.ts
import { readFile as readFile3, rm as rm4, writeFile as writeFile4 } from "node:fs/promises";
import { join as join7 } from "node:path";
async function startMerge(git, incoming, { rerere, advice }) {
  const config = [
    rerere === "off" ? ["rerere.enabled", "false"] : ["rerere.autoUpdate", String(rerere === "stages")],
    ["commit.gpgSign", "false"]
  ];
  const merging = ["merge", "--no-commit", "--no-ff", "--no-verify-signatures", "--no-autostash"];
  const args = "pick" in incoming ? ["cherry-pick", "--no-commit", incoming.pick] : [...merging, ...incoming.options, incoming.merge];
  const { status, stderr } = await git.with({ config }).run(args, { allow: "any" });
  if (status === 0 || status === 1) return status === 0;
  throw refused(`Git could not bring the conflict into the work tree:
${withoutNoise(stderr)}`, advice);
}
var AS_MERGED = "AUTO_MERGE";
async function forgetGitsMerge({ git, gitDir }) {
  const files = ["MERGE_HEAD", "MERGE_MODE", "MERGE_MSG", "MERGE_RR", "CHERRY_PICK_HEAD", AS_MERGED];
  await Promise.all(files.map((file) => rm4(join7(gitDir, file), { force: true }))).finally(git.forget);
}
async function recordInRerere(git) {
  await git.run(["rerere"], { allow: "any" });
}
async function resolveAs(git, tree, entries) {
  const paths = [...entries.keys()];
  const [kept, gone] = [paths.filter((path) => entries.get(path)), paths.filter((path) => !entries.get(path))];
  await onPaths(git, ["checkout", "--quiet", "--ignore-skip-worktree-bits", tree], kept);
  await onPaths(git, ["rm", "--quiet", "--force", "--sparse"], gone);
}
async function relabelMarkers(git, paths, id, label) {
  const name = pathFromText(label);
  for (const path of paths) {
    const content = await readIfThere(git, path);
    const relabelled = content?.replace(
      /^(>{3,} )([0-9a-f]{4,64})\b/gm,
      (line, marker, hex) => id.startsWith(hex) ? marker + name : line
    );
    if (relabelled !== void 0 && relabelled !== content) await writeFile4(onDisk(git, path), relabelled, "latin1");
  }
}
async function markedFiles(git, objects) {
  const files = (await unmergedIn(git)).filter(
    ({ ours, theirs }) => isFile(ours) && isFile(theirs) && ours.id !== theirs.id
  );
  const merged = await objectOf(git, AS_MERGED);
  if (!merged) return [];
  const paths = files.map(({ path }) => path);
  const left = await entriesAt(objects, merged, paths);
  return files.map((file) => ({ ...file, asMerged: left.get(file.path) })).filter(({ asMerged, ours, theirs }) => ![ours?.id, theirs?.id].includes(asMerged?.id));
}
async function readIfThere(git, path) {
  try {
    return await readFile3(onDisk(git, path), "latin1");
  } catch (error) {
    if (["ENOENT", "EISDIR", "ENOTDIR", "ELOOP"].includes(systemCode(error) ?? "")) return void 0;
    throw error;
  }
}
async function markUnmerged(git, files) {
  const entries = files.flatMap(
    ({ path, ours, theirs }) => ours && theirs ? [`0 ${"0".repeat(ours.id.length)}`, `${ours.mode} ${ours.id} 2`, `${theirs.mode} ${theirs.id} 3`].map(
      (entry) => `${entry}	${path}\0`
    ) : []
  );
  if (entries.length > 0)
    await git.run(["update-index", "-z", "--index-info"], { input: Buffer.from(entries.join(""), "latin1") });
}

// src/git/clone/files.ts
import { existsSync as existsSync5 } from "node:fs";
import { join as join8 } from "node:path";
var PATHS_PER_COMMAND = 100;
function filesNow(workspace, trees = []) {
  return withSpareIndex(workspace, async (git) => {
    await stageTracked(git);
    await stageTracked(git, await unmergedPaths(git));
    const tracked = await stagedTree(git);
    const others = [];
    for (const tree of new Set(trees)) others.push(...await addedPaths(workspace, tracked, tree));
    const there = others.filter((path) => statsOf(git, path)?.isDirectory() === false);
    if (there.length === 0) return tracked;
    await stageFiles(git, there);
    return stagedTree(git);
  });
}
function requireRoom(workspace, from, to) {
  return withSpareIndex(workspace, async (git) => {
    if (from === to) return;
    await takeAsIndex(git, from);
    const { status, stderr } = await git.run(["read-tree", "-n", "-m", "-u", from, to], { allow: "any" });
    const inTheWay = status === 0 ? await ignoredAt(git, await addedPaths(workspace, from, to)) : [];
    if (status === 0 && inTheWay.length === 0) return;
    throw refused(
      status === 0 ? `Ignored files are in the way, and git has no copy of them:
${inTheWay.slice(0, 20).join("\n")}` : `Files in the work tree are in the way:
${withoutNoise(stderr)}`,
      stderr.includes("not uptodate") ? "If `git status` does not show the edit, the file is marked assume-unchanged or skip-worktree: take that off with `git update-index`. Commit or stash it, and try again. Nothing was changed." : "Move them away, and try again. Nothing was changed."
    );
  });
}
async function addedPaths({ repository }, from, to) {
  const changes = from === to ? [] : await changesBetweenTrees(repository, from, to);
  return changes.filter(({ before, after }) => !before && after?.mode !== SUBMODULE_MODE).map(({ path }) => path);
}
async function ignoredAt(git, paths) {
  const folders = new Set(paths.flatMap(foldersOf));
  const taken = [
    ...paths.filter((path) => statsOf(git, path)),
    ...[...folders].filter((folder) => statsOf(git, folder)?.isDirectory() === false)
  ].map((path) => `:(literal)${readable(path)}`);
  const found = [];
  for (let start = 0; start < taken.length; start += PATHS_PER_COMMAND)
    found.push(
      ...await git.fields(["ls-files", "--others", "-z", "--", ...taken.slice(start, start + PATHS_PER_COMMAND)])
    );
  return found.map(readable);
}
async function moveFiles(workspace, from, to) {
  const { git } = workspace;
  if (from.files === to.files && from.index === to.index) return;
  if (from.files !== to.files) {
    await takeAsIndex(git, from.files);
    await git.run(["read-tree", "-m", "-u", "--no-recurse-submodules", from.files, to.files]);
  }
  if (from.files === to.files || to.index !== to.files) await takeAsIndex(git, to.index);
  await intendToAdd(workspace, to);
}
async function intendToAdd({ git, repository }, { index, files, intended = [] }) {
  if (intended.length === 0) return;
  const staged = await entriesAt(repository.objects, index, intended);
  const there = await entriesAt(repository.objects, files, intended);
  const paths = intended.filter((path) => there.get(path) && !staged.get(path));
  await onPaths(git, ["add", "--intent-to-add", "--force"], paths);
}
async function followSubmodules({ git, repository }, { from, to }) {
  const changes = from === to ? [] : await changesBetweenTrees(repository, from, to);
  const moved = changes.filter(({ after }) => after?.mode === SUBMODULE_MODE);
  if (moved.length === 0) return [];
  const args = ["submodule", "update", "--recursive", "--checkout", "--", ...moved.map(({ path }) => readable(path))];
  const { status, stderr } = await git.run(args, { allow: "any" });
  return status === 0 ? [] : [`A submodule could not be updated:
${withoutNoise(stderr)}`];
}
async function updateSubmodules({ git, root }) {
  if (!existsSync5(join8(root, ".gitmodules"))) return true;
  return await git.interact(["submodule", "--quiet", "update", "--init", "--recursive"]) === 0;
}
function filesWith(workspace, paths) {
  return withSpareIndex(workspace, async (git) => {
    await stageFiles(git, paths);
    await stageTracked(git);
    return stagedTree(git);
  });
}

// src/git/clone/logs.ts
async function readReflog(git, ref, most) {
  const options = ["--walk-reflogs", "--no-show-signature", `--max-count=${most}`, "--format=%H %at %ct %gs"];
  return (await git.lines(["log", ...options, ref, "--"], { allow: "any" })).flatMap((line) => {
    const [, commit2, written, committed, reason = ""] = /^(\S+) (\S*) (\S*) (.*)$/s.exec(line) ?? [];
    return isObjectId(commit2) ? { commit: commit2, authorTime: Number(written), committerTime: Number(committed), reason } : [];
  });
}
function isByPush({ reason }) {
  return reason === "update by push";
}
function isByCommitting({ reason }) {
  return /^(commit|cherry-pick|revert)\b/.test(reason);
}
function isStartFrom({ reason }, remoteBranch) {
  return reason.startsWith("clone: ") || reason.startsWith("branch: ") && reason.endsWith(remoteBranch);
}
async function idsIn({ git }, range) {
  if (range.tips.length === 0) return /* @__PURE__ */ new Set();
  const ids = await git.lines(["rev-list", "--ignore-missing", "--stdin"], { input: rangeInput(range) });
  return new Set(ids.map(objectId));
}
async function cherryLines(git, base, tip) {
  const args = ["log", "--cherry", "--format=%m %h %s", "--no-show-signature", `${base}...${tip}`, "--"];
  return (await git.lines(args)).map((line) => line.replace(/^>/, "+"));
}
async function formatPatches({ git, cwd }, { start, end }, { folder, asTyped }) {
  const config = ["diff.relative", "diff.noprefix", "format.noprefix"].map((key) => [key, "false"]);
  const isStreamed = asTyped.includes("--stdout");
  const args = [
    // Without --always, an empty commit becomes an empty file, at which `git am` gives up.
    ...["format-patch", "--cover-letter", "--always", `--base=${start}`],
    ...isStreamed ? [] : ["--output-directory", folder],
    ...[`${start}..${end}`, ...asTyped, "--"]
  ];
  const { status, stdout, stderr } = await git.with({ cwd, config }).run(args, { allow: "any" });
  if (status === 0) return { output: stdout, files: isStreamed ? [] : stdout.toString().split("\n").filter(Boolean) };
  throw misuse(`git format-patch failed: ${withoutNoise(stderr)}`, "Name the members first, and git's options last.");
}

// src/local/reading/past.ts
var MOST_ENTRIES = 200;
function takingIn(moves) {
  const words = moves.flatMap(({ ref, took = [] }) => took.map((id) => `${ref}:${id}`));
  return words.length > 0 ? ` (taking in ${words.join(" ")})` : "";
}
async function pastOf({ git }, ref) {
  const past = [];
  const takenBack = [];
  for (const { commit: commit2, reason: message } of await readReflog(git, ref, MOST_ENTRIES)) {
    const [, reason = "", words = ""] = /^(.*?)(?: \(taking in (.*)\))?$/s.exec(message) ?? [];
    const isUndone = reason === takenBack.at(-1);
    if (isUndone) takenBack.pop();
    else if (/^metabranch (undo|abort) /.test(reason)) takenBack.push(reason.replace(/ \w+/, ""));
    const took = words.split(" ").flatMap((word) => word.startsWith(`${ref}:`) ? word.slice(ref.length + 1) : []);
    if (!(isUndone && isByPull(reason))) past.push({ commit: commit2, reason, took: took.filter(isObjectId), isUndone });
  }
  return past;
}
function isByPull(reason) {
  return reason.startsWith("metabranch pull");
}
async function pastOfRemote(workspace, ref, since) {
  const past = await pastOf(workspace, ref);
  const pushed = since ? past.findIndex(isByPush) : -1;
  if (pushed >= 0) return past.slice(0, pushed + 1).map(({ commit: commit2 }) => commit2);
  const first = await workspace.commitOf(past.length > 0 ? `${ref}@{${past.length}}` : ref);
  return [...past.map(({ commit: commit2 }) => commit2), ...first ? [first] : []];
}
async function neverOn(workspace, ref, { tips, not }) {
  const all = await pastOf(workspace, ref);
  const past = all.slice(0, all.findIndex(({ reason }) => isByPull(reason)) + 1 || void 0);
  const [undone, lasting] = [past.filter(({ isUndone }) => isUndone), past.filter(({ isUndone }) => !isUndone)];
  const had = [...not, ...lasting.flatMap(({ commit: commit2, took }) => [commit2, ...took])];
  const never = await idsIn(workspace, { tips, not: had });
  const made = { tips: undone.map(({ commit: commit2 }) => commit2), not: [...had, ...undone.flatMap(({ took }) => took)] };
  if (never.size > 0) for (const id of await idsIn(workspace, made)) never.delete(id);
  return never;
}
async function wasOn(workspace, branch, tip, commit2) {
  return (await neverOn(workspace, `refs/heads/${branch}`, { tips: [commit2], not: [tip] })).size === 0;
}

// src/local/wording.ts
function commitNames(commits) {
  const names = commits.map((commit2) => `${shortId(commit2.id)} "${subjectOf(commit2)}"`);
  return series(names, 5);
}
async function fileNames({ repository }, patches) {
  const paths = /* @__PURE__ */ new Set();
  for (const { from, to } of patches)
    for (const { path } of await changesBetweenTrees(repository, from, to)) paths.add(readable(path));
  return series([...paths], 5);
}
function fixupNotes(learned) {
  return learned.flatMap((resolution) => {
    if (resolution.kind !== "fixup") return [];
    const paths = resolution.changes.map(({ path }) => readable(path));
    const members = series(membersOfResolution(resolution));
    return `What you changed in ${series(paths, 5)} beyond the conflict is now the fix-up ${resolution.id}. It is applied only with ${members}, and \`metabranch push\` shares it.`;
  });
}

// src/local/operation/conflicts.ts
async function applyResolutions(git, objects, merge) {
  const resolved = new Set(merge.uses.map(({ path }) => path));
  const paths = (await unmergedPaths(git)).filter((path) => resolved.has(readable(path)));
  await resolveAs(git, merge.tree, await entriesAt(objects, merge.tree, paths));
  await markUnmerged(
    git,
    merge.open.filter(({ kind }) => kind === "lockfile")
  );
}
async function stageResolved(git, objects) {
  const done = [];
  for (const { path, ours, theirs, asMerged } of await markedFiles(git, objects)) {
    const sides = await Promise.all([ours, theirs].filter(isFile).map(({ id }) => readText(objects, id)));
    const content = await readIfThere(git, path);
    const isUntouched = isFile(asMerged) && content === await readText(objects, asMerged.id);
    if (content !== void 0 && !isUntouched && !addsMarkers(content, sides, 7)) done.push(path);
  }
  await stageTracked(git, done);
  return openPaths(git);
}
async function openPaths(git) {
  return (await unmergedPaths(git)).map(readable);
}

// src/local/operation/own-work.ts
async function sceneAt(workspace, stop, files) {
  const { repository, git } = workspace;
  const [id, branch] = [await workspace.commitOf("HEAD"), await currentRef(git)];
  if (!id || branch || !(stop.kind === "pause" || await isAncestor(repository, stop.onto, id))) return void 0;
  const commits = (await listCommits(repository, { tips: [id], not: [stop.onto], firstParent: true })).reverse();
  const head = await repository.objects.commit(id);
  if (stop.kind === "pause") return { head, commits, shown: { files: head.tree, conflicts: [] }, isAbandoned: false };
  const isConcluded = stop.kind !== "merge" || commits.some(({ parents }) => parents.length > 1);
  const isAbandoned = !isConcluded && !await workspace.commitOf("MERGE_HEAD");
  return { head, commits, shown: stop.shown ?? await shownByGit(workspace, stop, files), isAbandoned };
}
async function shownByGit(workspace, stop, files) {
  const { git, repository } = workspace;
  const merged = await objectOf(git, AS_MERGED);
  if (merged) return { files: merged, conflicts: await everUnmergedPaths(git) };
  const tree = await workspace.treeOf(stop.onto);
  return { files: tree, conflicts: (await changesBetweenTrees(repository, tree, files)).map(({ path }) => path) };
}
async function editsBetween({ repository, objects }, { from, to }, { known = [], except = [] } = {}) {
  let edits = (await changesBetweenTrees(repository, from, to)).filter(
    ({ path, before, after }) => !except.includes(path) && (after ?? before)?.mode !== SUBMODULE_MODE
  );
  for (const tree of new Set(known)) {
    const paths = edits.map(({ path }) => path);
    const entries = await entriesAt(objects, tree, paths);
    edits = edits.filter(({ path, after }) => !sameEntry(entries.get(path), after));
  }
  if (edits.length === 0) return void 0;
  return { from, to: await editTree(objects, from, new Map(edits.map(({ path, after }) => [path, after]))) };
}
async function editsBesideResolution(workspace, stop, { shown, commits, isAbandoned }, to) {
  if (stop.kind === "pause") return editsBetween(workspace, { from: shown.files, to });
  const tree = await workspace.treeOf(stop.onto);
  if (isAbandoned) return editsBetween(workspace, { from: tree, to }, { known: [shown.files] });
  for (const commit2 of commits) {
    const changes = await changesOfCommit(workspace.repository, commit2.id);
    if (commit2.parents.length === 1 && !changes.some(({ path }) => shown.conflicts.includes(path))) continue;
    const from = await withPathsOf(workspace.objects, shown.files, commit2.tree, shown.conflicts);
    return editsBetween(workspace, { from, to }, { known: [tree] });
  }
  return editsBetween(workspace, { from: shown.files, to }, { known: [tree], except: shown.conflicts });
}
function stagedOnly(workspace, stop, { shown, head }, files) {
  return withSpareIndex(workspace, async (git) => {
    const unmerged = await unmergedPaths(git);
    await untrack(git, unmerged);
    const [to, tree] = [await stagedTree(git), await workspace.treeOf(stop.onto)];
    const except = [...shown.conflicts, ...unmerged];
    return editsBetween(workspace, { from: shown.files, to }, { known: [files, tree, head.tree], except });
  });
}

// src/local/resolutions/learning.ts
async function learnInto(workspace, merges, setting) {
  const results = await learnFromHandMerges(workspace.repository, merges, setting);
  const learned = results.flatMap((result) => result.state === "learned" ? [result.resolutions] : []);
  await addUnshared(workspace, learned);
  return results;
}
async function learnUncommitted(workspace, { tree, onto, theirs, message }, setting) {
  const { objects } = workspace;
  const author = await workspace.signature("AUTHOR");
  const id = await objects.writeCommit({ tree, parents: [onto, theirs], author, committer: author, message });
  const [result] = await learnInto(workspace, [{ commit: await objects.commit(id), mainline: onto }], setting);
  return result?.state === "refused" ? { open: result.paths } : result?.resolutions ?? [];
}

// src/local/operation/resolving.ts
async function takeResolution(workspace, stop, skips = false) {
  const files = await filesNow(workspace);
  const scene = await sceneAt(workspace, stop, files);
  if (!scene)
    throw refused(
      "HEAD is no longer where the operation stopped.",
      `Go back with \`git switch --detach ${stop.onto}\` and redo the step, or run \`metabranch abort\`.`
    );
  const here = { head: scene.head.id, files };
  if (skips) {
    if (stop.kind !== "pick")
      throw refused(
        "Only a commit that is being applied can be skipped.",
        "Run `metabranch resume` or `metabranch abort`. To build without a member, remove it."
      );
    const edits2 = await editsBesideResolution(workspace, stop, scene, files);
    return {
      ...here,
      resolution: await workspace.treeOf(stop.onto),
      isSkip: true,
      own: edits2 ? [edits2] : [],
      learned: []
    };
  }
  if (stop.kind === "pause") {
    const { id, tree } = scene.head;
    if (await tryStagedTree(workspace.git) === tree && !await editsBetween(workspace, { from: tree, to: files }))
      return { ...here, resolution: id, own: [], learned: [] };
    const advice = "Commit them, perhaps with `git commit --amend`, then run `metabranch resume`.";
    throw refused("There are uncommitted changes.", advice);
  }
  const given = await givenResolution(workspace, stop, scene);
  if ("open" in given) return given;
  const { resolution, committed, others, top } = given;
  const open = resolution && !stop.lesson ? await markedIn(workspace, stop, resolution, "surely") : [];
  const learned = resolution ? await learnResolution(workspace, stop, resolution) : [];
  if (open.length > 0) return { open: open.map(readable) };
  if ("open" in learned) return learned;
  await recordInRerere(workspace.git);
  const merger = mergerFor(workspace.repository, stop.onto);
  const own = [];
  for (const commit2 of others) own.push({ ...await patchOf(merger, commit2), commit: commit2.id });
  const known = resolution ? [] : [scene.shown.files];
  const edits = await editsBetween(workspace, { from: top, to: files }, { known });
  return { ...here, resolution, committed, own: edits ? [...own, edits] : own, learned };
}
async function givenResolution(workspace, stop, scene) {
  const { commits, shown, head } = scene;
  if (scene.isAbandoned) return { resolution: void 0, others: commits, top: head.tree };
  const earlier = [];
  const theirPaths = [];
  let committed;
  for (const [index, commit2] of commits.entries()) {
    const paths = (await changesOfCommit(workspace.repository, commit2.id)).map(({ path }) => path);
    const hasBegun = index > earlier.length;
    if (!hasBegun && commit2.parents.length === 1 && !paths.some((path) => shown.conflicts.includes(path))) {
      earlier.push(commit2);
      theirPaths.push(...paths);
    } else if ((await markedIn(workspace, stop, commit2.tree, "perhaps", shown.conflicts)).length === 0) {
      committed = commit2;
      break;
    }
  }
  const tree = committed?.tree ?? await stagedResolution(workspace, stop, shown.conflicts);
  if (typeof tree !== "string") return tree;
  return {
    resolution: await withPathsOf(workspace.objects, tree, shown.files, theirPaths),
    committed,
    others: [...earlier, ...committed ? commits.slice(commits.indexOf(committed) + 1) : []],
    top: committed ? head.tree : tree
  };
}
function stagedResolution(workspace, stop, conflicts) {
  return withSpareIndex(workspace, async (git) => {
    const unstaged = await unmergedPaths(git);
    const open = await stageResolved(git, workspace.objects);
    if (open.length > 0) return { open };
    const staged = await stagedTree(git);
    const marked = stop.shown ? await markedIn(workspace, stop, staged, "perhaps", conflicts) : [];
    const edited3 = stop.shown ? [] : await unstagedPaths(git);
    const again = [...marked, ...conflicts.filter((path) => edited3.includes(path))];
    await stageTracked(git, again);
    const tree = again.length > 0 ? await stagedTree(git) : staged;
    return withinMarkers(workspace, stop, tree, [...unstaged, ...marked]);
  });
}
async function withinMarkers({ repository, objects }, { lesson: merged, onto }, tree, unstaged) {
  const merger = mergerFor(repository, merged?.base ?? onto);
  const merge = merged && unstaged.length > 0 ? await merger.merge({ ours: onto, theirs: merged.sha }) : void 0;
  if (!merge) return tree;
  const conflicts = (await conflictsOf(objects, merge)).filter(({ name, text }) => text && unstaged.includes(name));
  const about = { members: [], provenance: { by: "", taughtAt: 0, usedAt: 0 } };
  const { bareTree } = await learnResolutions(merger, { tree: merge.tree, conflicts }, tree, about);
  const paths = conflicts.map(({ name }) => name);
  return withPathsOf(objects, tree, bareTree, paths);
}
async function learnResolution(workspace, { lesson: merged, onto, what }, tree) {
  if (!merged) return [];
  const merge = { tree, onto, theirs: merged.sha, message: `Merge branch '${what}'` };
  return learnUncommitted(workspace, merge, { bases: [merged.base], known: merged.known });
}
async function markedIn(workspace, { onto, theirs, lesson: merged }, tree, certainty, only) {
  const { repository, objects } = workspace;
  const other = merged ? await workspace.treeOf(merged.sha) : theirs;
  const marked = [];
  for (const { path, before, after } of await changesBetweenTrees(repository, await workspace.treeOf(onto), tree)) {
    if (!isFile(after) || only?.includes(path) === false) continue;
    const sides = [before, other && (await entriesAt(objects, other, [path])).get(path)].filter(isFile);
    if (certainty === "surely" && sides.length < 2) continue;
    const texts = await Promise.all(sides.map(({ id }) => readText(objects, id)));
    if (addsMarkers(await readText(objects, after.id), texts)) marked.push(path);
  }
  return marked;
}

// src/local/operation/rollback.ts
import { existsSync as existsSync6, rmSync, statSync } from "node:fs";
import { join as join9 } from "node:path";
import { setTimeout as setTimeout2 } from "node:timers/promises";

// src/local/operation/uncommitted.ts
async function carried(workspace, commit2, patch, onto) {
  const replayed = await replay(mergerFor(workspace.repository, commit2), patch, onto);
  if (replayed.kind === "conflict") return void 0;
  return replayed.kind === "applied" ? replayed.tree : onto;
}
async function carriedIndex(workspace, commit2, patch, onto) {
  const whole = await carried(workspace, commit2, patch, onto);
  if (whole) return whole;
  const staged = await changesBetweenTrees(workspace.repository, patch.from, patch.to);
  const paths = staged.map(({ path }) => path);
  const now = await entriesAt(workspace.objects, onto, paths);
  const untouched = staged.filter(({ path, before }) => now.get(path)?.id === before?.id);
  return editTree(workspace.objects, onto, new Map(untouched.map(({ path, after }) => [path, after])));
}
async function withOwnWork(workspace, position, own, title, warnings) {
  if (own.length === 0) return position;
  const merger = mergerFor(workspace.repository, position.commit);
  const unfit = [];
  let { files } = position;
  for (const { from, to } of own) {
    let replayed = await replay(merger, { from, to }, files);
    if (replayed.kind === "conflict") {
      const paths = replayed.conflicts.flatMap(({ name, related }) => [name, ...related]);
      const rest = await withPathsOf(workspace.objects, to, from, paths);
      replayed = await replay(merger, { from, to: rest }, files);
      unfit.push({ from: replayed.kind === "conflict" ? from : rest, to });
    }
    if (replayed.kind === "applied") files = replayed.tree;
  }
  const kept = await fileNames(workspace, [{ from: position.files, to: files }]);
  if (kept !== "") warnings.push(`Your edits to ${kept} were no part of the resolution, and are kept, uncommitted.`);
  for (const { from, to } of unfit) await stash(workspace, { from, to }, `edits that did not fit after ${title}`);
  if (unfit.length > 0)
    warnings.push(
      `Your edits to ${await fileNames(workspace, unfit)} do not fit here, and are in the stash. \`git stash pop\` brings them back, once other edits to the same files are committed.`
    );
  return { ...position, files };
}

// src/local/operation/rollback.ts
var LOCK_WAIT_MS = 1e3;
var LOCK_AGE_MS = 6e4;
async function rollBack(workspace, operation, own) {
  const { before, halfway, ending, script, stop } = operation;
  const title = `abort ${script.title}`;
  if (!stop?.isShown) await removeLocks(workspace, operation);
  const files = await filesNow(workspace, [before.files, ...halfway ? [halfway] : [], ...own.map(({ to }) => to)]);
  const scene = stop?.isShown ? await sceneAt(workspace, stop, files) : void 0;
  const edits = stop && scene && await editsBesideResolution(workspace, stop, scene, files);
  const warnings = scene ? [] : await stashLaterEdits(workspace, operation, files);
  const staged = stop && scene && await stagedOnly(workspace, stop, scene, files);
  if (staged) {
    await stash(workspace, staged, `staged when ${script.title} stopped`);
    warnings.push(`What you had staged of ${await fileNames(workspace, [staged])} is in the stash.`);
  }
  if (stop?.kind === "pause" && scene && scene.head.id !== stop.onto)
    warnings.push(`What you committed at the stop is given up. It was ${shortId(scene.head.id)}.`);
  const moves = ending?.moves ?? [];
  const now = await workspace.refs(...moves.map(({ ref }) => ref));
  const moved = new Map(moves.filter(({ ref, to }) => now.get(ref) === to).map((move) => [move.ref, move]));
  const back = [...moved.values()].map(({ ref, from, to }) => ({ ref, from: to, to: from }));
  const start = moved.has(before.branch ?? "") ? before : await followBranch(workspace, before, warnings);
  const home = await withOwnWork(workspace, start, edits ? [...own, edits] : own, script.title, warnings);
  await requireRoom(workspace, files, home.files);
  const left = { ...operation, stop: stop && { ...stop, isShown: false } };
  if (edits) left.own = [...operation.own ?? [], edits];
  await writeJournal(workspace, { ...await readJournal(workspace), operation: left });
  await moveRefs(workspace.git, back, title);
  await takeAsIndex(workspace.git, files);
  await moveFiles(workspace, { index: files, files }, home);
  await forgetGitsMerge(workspace);
  await pointHead(workspace.git, home, title);
  return [...warnings, ...await followSubmodules(workspace, { from: files, to: home.files })];
}
async function removeLocks(workspace, { ending }) {
  const { gitDir, commonDir } = workspace;
  const shared = ["packed-refs", ...(ending?.moves ?? []).map(({ ref }) => ref)];
  const written = statSync(journalFile(workspace)).mtimeMs;
  const isOurs = (lock) => {
    const age = (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? 0) - written;
    return age >= 0 && age < LOCK_AGE_MS;
  };
  const locks = [join9(gitDir, "index"), join9(gitDir, "HEAD"), ...shared.map((ref) => join9(commonDir, ref))].map((file) => `${file}.lock`).filter((lock) => existsSync6(lock));
  if (locks.length > 0) await setTimeout2(LOCK_WAIT_MS);
  for (const lock of locks.filter(isOurs)) rmSync(lock, { force: true });
}
async function stashLaterEdits(workspace, operation, files) {
  const { repository, objects } = workspace;
  const { before, halfway, progress, script, stop, own = [] } = operation;
  const head = await objects.commit(await workspace.commitOf("HEAD") ?? before.commit);
  const known = [before.files, halfway, stop?.shown?.files, ...own.map(({ to }) => to)].filter(
    (id) => id !== void 0
  );
  for (const given of [...Object.values(progress.answers), ...stop ? [stop.onto] : []]) {
    const commit2 = await objects.peel(given);
    known.push(commit2 ? await workspace.treeOf(commit2) : given);
  }
  const missing = (await changesBetweenTrees(repository, head.tree, files)).filter(({ after }) => !after);
  const except = missing.map(({ path }) => path);
  const edits = await editsBetween(workspace, { from: head.tree, to: files }, { known, except });
  if (!edits) return [];
  await stash(workspace, { commit: head.id, index: head.tree, files: edits.to }, `edits after ${script.title} stopped`);
  return ["What you have edited since is in the stash. `git stash pop` brings it back."];
}
async function followBranch(workspace, before, warnings) {
  const commit2 = before.branch && await workspace.commitOf(before.branch);
  if (commit2 === before.commit) return before;
  if (!commit2) return { ...before, branch: void 0 };
  const [tree, from] = [await workspace.treeOf(commit2), await workspace.treeOf(before.commit)];
  const files = await carried(workspace, commit2, { from, to: before.files }, tree);
  warnings.push("The branch has moved in the meantime, and stays where you put it.");
  if (!files) {
    await stash(workspace, before, "uncommitted changes");
    warnings.push("Your uncommitted changes are in the stash. `git stash pop` brings them back.");
  }
  return { branch: before.branch, commit: commit2, index: tree, files: files ?? tree };
}

// src/local/operation/runner.ts
var Runner = class {
  /** `progress` is updated in place. */
  constructor(workspace, script, progress = noProgress()) {
    this.workspace = workspace;
    this.script = script;
    this.progress = progress;
  }
  workspace;
  script;
  progress;
  /** What the user should know of the merges: remembered resolutions, fix-ups, members that have landed. */
  builds = [];
  /** The conflicts that the script's `expected` tree resolved. They are as worth remembering as the user's own resolutions. */
  foreseen = [];
  merger;
  commitAt(place2) {
    return this.progress.labels[place2] ?? commitOfPlace(place2);
  }
  async run() {
    const { progress } = this;
    for (let step = this.script.steps[progress.next]; step; step = this.script.steps[++progress.next]) {
      const result = await this.carryOut(step);
      if (typeof result !== "string") return result;
      progress.labels[step.label] = result;
    }
    return void 0;
  }
  async carryOut(step) {
    if (step.kind === "pick") return this.pick(step);
    if (step.kind === "merge") return this.merge(step);
    const key = `pause ${this.progress.next}`;
    return this.progress.answers[key] ?? { kind: "pause", key, onto: this.commitAt(step.at), what: step.message };
  }
  /** A merge's own patch holds its sides as they were. What has changed on a side since must be brought in as well. */
  async patchesOfSides({ original, parents }) {
    const { workspace } = this;
    const before = original && parents.length > 1 ? (await workspace.objects.commit(original)).parents : [];
    const patches = [];
    for (const [index, old] of before.entries()) {
      const side = parents[index];
      if (index === 0 || side === void 0 || this.commitAt(side) === old) continue;
      patches.push({ from: await workspace.treeOf(old), to: await workspace.treeOf(this.commitAt(side)) });
    }
    return patches;
  }
  async pick(step) {
    const { repository, objects } = this.workspace;
    const parents = [...new Set(step.parents.map((place2) => this.commitAt(place2)))];
    const parent = await objects.commit(present(parents[0], "a parent to pick onto"));
    this.merger ??= mergerFor(repository, parent.id);
    const { reaches } = step;
    let tree = reaches ? await withPathsOf(objects, reaches.tree, parent.tree, reaches.except) : parent.tree;
    for (const [index, patch] of [...step.patches, ...await this.patchesOfSides(step)].entries()) {
      const key = `pick ${this.progress.next} ${index}`;
      const given = this.progress.answers[key];
      const replayed = given ? { kind: "applied", tree: given } : await replay(this.merger, patch, tree);
      if (replayed.kind === "applied") tree = replayed.tree;
      if (replayed.kind !== "conflict" || step.isOptional) continue;
      const onto = tree === parent.tree ? parent.id : await this.merger.synthetic(tree, [parent.id]);
      const what = `${step.original ? `${shortId(step.original)} ` : ""}${subjectOf(step)}`;
      return { kind: "pick", key, onto, what, patch, step, conflicts: replayed.conflicts };
    }
    if (tree === parent.tree && !step.keepsEmpty) return parent.id;
    const original = step.original && await objects.commit(step.original);
    const message = this.progress.messages?.[step.label] ?? step.message;
    const content = step.amends ? { ...parent, tree } : { tree, parents, message, author: step.author };
    const essence = (commit2) => digest([commit2.tree, commit2.parents, commit2.message.trimEnd(), commit2.author]);
    if (original && essence(original) === essence(content)) return original.id;
    return this.workspace.writeUsersCommit({ ...content, committer: step.committer }, original?.isSigned === true);
  }
  async merge(step) {
    const { workspace } = this;
    const { repository } = workspace;
    const store = await wholeStore(workspace);
    const base = this.commitAt(step.onto);
    const { name, paths, autoResolve = [], description } = step;
    const messages = new Map(step.members.map(({ key, message }) => [key, message]));
    const isPlain = step.members.some(({ message }) => message !== void 0);
    const remembers = !isPlain || this.script.trustsRerere === true;
    const { plan: plan2 } = await planOf(repository, {
      name,
      base,
      members: step.members.map(({ commit: commit2, ...member }) => ({
        ...member,
        pr: pullOfKey(member.key),
        sha: this.commitAt(commit2)
      })),
      paths,
      autoResolve,
      committer: BOT,
      description,
      store: remembers ? store : EMPTY_STORE,
      givenFixups: remembers ? step.fixups.map(({ id, key, changes }) => ({ id, changes, partners: [{ key, sha: void 0 }] })) : []
    });
    const { members } = plan2;
    const keyOf = (member) => `merge ${this.progress.next} ${member.key}`;
    let stop;
    const build2 = await buildPlan(repository, plan2, {
      mergesLanded: isPlain,
      onConflict: async (onto, member, merge) => {
        const key = keyOf(member);
        const given = this.progress.answers[key];
        if (given) return given;
        const known = members.map(({ branch, sha }) => ({ branch, sha }));
        const here = { kind: "merge", key, onto, what: member.branch, member, base, known, merge };
        const tree = await this.fromExpected(plan2, member, merge);
        if (tree) this.foreseen.push({ stop: here, tree });
        else stop = here;
        return tree ?? "stop";
      },
      writeMerge: async (member, tree, parents) => {
        const message = messages.get(member.key);
        if (message === void 0) return void 0;
        if (parents[0] && await isAncestor(repository, member.sha, parents[0])) return parents[0];
        const author = await workspace.signature("AUTHOR");
        return workspace.writeUsersCommit({ tree, parents, message, author }, false);
      }
    });
    if (stop) return stop;
    for (const member of members) {
      const { outcome } = build2.steps.find(({ key }) => key === member.key) ?? {};
      if (outcome?.state === "excluded") throw refusalOf(member, outcome);
    }
    const byHand = members.filter((member) => this.progress.answers[keyOf(member)]).map(({ key }) => key);
    const foreseen = this.foreseen.flatMap((found) => found.stop.kind === "merge" ? [found.stop.member.key] : []);
    const [finding] = isPlain ? [] : await auditMerges(mergerFor(repository, base), claimsOf(plan2, build2, [...byHand, ...foreseen]));
    if (finding)
      throw refused(
        `The audit has stopped this build: ${finding.what}.`,
        "This is a bug in metabranch. Please report it."
      );
    this.builds.push({ step, build: build2, byHand });
    return build2.tip;
  }
  /** A file that no later member touches is, at this merge, what it is at the end. */
  async fromExpected({ base, members }, member, { tree, open }) {
    const { expected } = this.script;
    const { repository } = this.workspace;
    if (!expected || open.some(({ text }) => !text)) return void 0;
    const paths = open.map(({ path }) => path);
    for (const later of members.slice(members.findIndex(({ key }) => key === member.key) + 1)) {
      if ((await changesBetween(repository, base, later.sha)).some(({ path }) => paths.includes(path)))
        return void 0;
    }
    return withPathsOf(repository.objects, tree, expected, paths);
  }
};
function refusalOf({ branch }, { reason, detail }) {
  if (reason === "merge-error") return refused(`${branch} cannot be merged: ${detail}`, "Mend that, or remove it.");
  return reason === "unrelated-history" ? new MissingHistory("refused", `${branch} shares no history with the base.`, "Remove it, or choose another base.") : refused(
    `${branch} contains a build of a metabranch, and with it other people's work.`,
    `Rebase ${branch} so that it has only its own commits.`
  );
}

// src/local/operation/stopping.ts
function handedOver(stop) {
  const { kind, key, onto, what } = stop;
  const lesson = stop.kind === "merge" ? { base: stop.base, sha: stop.member.sha, known: stop.known } : void 0;
  return { kind, key, onto, what, lesson, theirs: stop.kind === "pick" ? stop.patch.to : void 0, isShown: false };
}
async function filesAt(workspace, stop) {
  if (stop.kind === "merge") return stop.merge.tree;
  const tree = await workspace.treeOf(stop.onto);
  if (stop.kind === "pause") return tree;
  const changes = await changesBetweenTrees(workspace.repository, stop.patch.from, stop.patch.to);
  const written = changes.filter(({ after }) => after);
  return editTree(workspace.objects, tree, new Map(written.map(({ path, after }) => [path, after])));
}
async function showConflict(workspace, stop, trustsRerere) {
  if (stop.kind === "pause") return { shown: void 0, isResolved: false };
  const { git, objects } = workspace;
  let incoming;
  let side;
  if (stop.kind === "merge") {
    const { branch, sha, options = [] } = stop.member;
    const name = !branch.startsWith("-") && await workspace.commitOf(branch) === sha ? branch : sha;
    side = { id: sha, label: branch };
    incoming = { merge: name, options };
  } else {
    const { author, message } = stop.step;
    const commit2 = (tree, parents) => objects.writeCommit({ tree, parents, author, committer: author, message });
    const id = await commit2(stop.patch.to, [await commit2(stop.patch.from, [])]);
    side = { id, label: shortId(stop.step.original ?? id) };
    incoming = { pick: id };
  }
  const isClean2 = await startMerge(git, incoming, {
    rerere: trustsRerere ? "stages" : "leaves",
    advice: "Put that right and run `metabranch resume`, or run `metabranch abort`."
  });
  const wasLeftByRerere = (await unmergedPaths(git)).length === 0;
  if (stop.kind === "merge") await applyResolutions(git, objects, stop.merge);
  const conflicts = await unmergedPaths(git);
  await relabelMarkers(git, conflicts, side.id, side.label);
  const isResolved = wasLeftByRerere && conflicts.length === 0 && (isClean2 || trustsRerere);
  return { shown: { files: await filesNow(workspace), conflicts }, isResolved };
}

// src/local/operation/performance.ts
var Performance = class {
  constructor(workspace, journal, operation) {
    this.workspace = workspace;
    this.journal = journal;
    this.operation = operation;
    this.here = operation.before;
  }
  workspace;
  journal;
  operation;
  notes = [];
  warnings = [];
  /** Git's merge stays in place until the files move, so that a refusal leaves the stop as it was. */
  isAtStop = false;
  /** Where HEAD and the files are just now. */
  here;
  /** For an operation that was killed on the way to a stop or to its end, and goes that way again from the start. */
  async startAgain() {
    const { workspace, journal, operation } = this;
    if (operation.own?.length) {
      operation.stashes = await this.setAside();
      await writeJournal(workspace, { ...journal, operation });
      await storeStashes(workspace, operation.stashes);
    }
    this.warnings.push(...await rollBack(workspace, operation, []));
    operation.ending = void 0;
    return this.advance();
  }
  /** Takes in what the user has made of a stop. The journal has it from the next stop or the end on. */
  async take(stop, { resolution, committed, isSkip, own, learned, head, files }) {
    const { workspace, operation } = this;
    const { script, progress } = operation;
    if (resolution) progress.answers[stop.key] = resolution;
    if (stop.kind === "pick" && resolution === await workspace.treeOf(stop.onto))
      this.warnings.push(`Your resolution keeps nothing of "${stop.what}".`);
    const step = script.steps[progress.next];
    if (step?.kind === "pick" && committed && subjectOf(committed) !== subjectOf(step))
      progress.messages = { ...progress.messages, [step.label]: committed.message };
    this.notes.push(...fixupNotes(learned));
    if (resolution && !isSkip) await this.noteStagedEdits(stop, resolution);
    const top = script.refs.findLast(({ ref, to }) => to !== void 0 && ref.startsWith("refs/heads/"));
    for (const work of own) {
      const commit2 = work.commit && await workspace.objects.commit(work.commit);
      const pick2 = commit2 && top?.to !== void 0 && { ...await pickOf(workspace.objects, commit2), parents: [top.to] };
      operation.own = [...operation.own ?? [], pick2 ? work : { from: work.from, to: work.to }];
      if (!pick2 || !top) continue;
      script.steps.push(pick2);
      top.to = pick2.label;
      this.notes.push(`"${subjectOf(pick2)}" is no part of the resolution, and goes on top of ${branchOfRef(top.ref)}.`);
    }
    this.here = { commit: head, index: files, files };
    this.isAtStop = true;
  }
  async noteStagedEdits({ shown, onto }, resolution) {
    const { workspace, operation } = this;
    const edits = shown && await editsBetween(workspace, { from: shown.files, to: resolution }, { except: shown.conflicts });
    if (!edits) return;
    operation.own = [...operation.own ?? [], { ...edits, isInAnswer: true }];
    for (const step of operation.script.steps) {
      const reaches = step.kind === "pick" ? step.reaches : void 0;
      if (reaches) reaches.tree = await carried(workspace, onto, edits, reaches.tree) ?? reaches.tree;
    }
  }
  async advance() {
    const { workspace, operation, notes, warnings } = this;
    const { script, progress } = operation;
    const runner = new Runner(workspace, script, progress);
    for (let stop = await runner.run(); stop; stop = await runner.run()) {
      const remote = stop.kind === "merge" && !this.isAtStop ? script.remote : void 0;
      if (remote !== void 0 && await refreshStore(workspace, remote) === "changed") continue;
      const { at, isResolved } = await this.stopAt(stop);
      const given = isResolved ? await takeResolution(workspace, at) : void 0;
      if (given && "resolution" in given) {
        await this.take(at, given);
        continue;
      }
      for (const { name, problem } of stop.kind === "merge" ? stop.merge.open : [])
        if (problem) notes.push(`Git merges ${readable(name)}, but the result would not install: ${problem}`);
      if (operation.stashes?.length)
        notes.push("Your other changes wait in the stash, and come back by themselves at the end or on abort.");
      return { kind: "stopped", script, at, open: await openPaths(workspace.git), notes, warnings };
    }
    const moves = [...new Map(script.refs.map((move) => [move.ref, move])).values()].map(({ ref, from, to }) => ({ ref, from, to: to === void 0 ? void 0 : runner.commitAt(to) })).filter(({ from, to }) => from !== to);
    workspace.git.forget();
    await auditMoves(workspace, script, moves);
    const change = { title: script.title, moves, before: operation.before, after: await this.destination(moves) };
    const undoable = await this.undoable(change);
    const isIdle = undoable.moves.length === 0 && change.after.branch === change.before.branch;
    await this.land(change, isIdle ? this.journal.finished : [...this.journal.finished, undoable]);
    for (const { stop, tree } of runner.foreseen) await learnResolution(workspace, handedOver(stop), tree);
    return {
      kind: "done",
      script,
      change,
      builds: runner.builds,
      labels: progress.labels,
      notes: [...notes, ...script.notes ?? []],
      warnings: [...script.warnings ?? [], ...warnings]
    };
  }
  /** Moves the files, then all the refs in one transaction. The journal is written first, so that `abort` can follow. */
  async land(ending, finished) {
    const { workspace, journal, operation, here } = this;
    const { before, after, moves, title } = ending;
    await requireMovable(workspace, moves, after.branch);
    await requireRoom(workspace, here.files, after.files);
    const landing = { ...operation, stop: void 0, halfway: after.files, ending };
    await writeJournal(workspace, { ...journal, operation: landing });
    await this.moveTo(after);
    await moveRefs(workspace.git, moves, title + takingIn(operation.script.refs)).catch((error) => {
      const advice = "No branch has moved. Put that right and run `metabranch resume`, or run `metabranch abort`.";
      throw error instanceof Failure ? new Failure(error.kind, error.message, advice, { cause: error }) : error;
    });
    if (here.branch !== after.branch || !after.branch && here.commit !== after.commit)
      await pointHead(workspace.git, after, title, here.branch);
    for (const setting of operation.script.settings ?? []) await writeSetting(workspace.git, setting);
    await writeJournal(workspace, { version: 1, finished });
    await dropStashes(workspace, operation.stashes);
    for (const from of /* @__PURE__ */ new Set([operation.before.files, here.files, operation.halfway ?? here.files]))
      this.warnings.push(...await followSubmodules(workspace, { from, to: after.files }));
    if (before.branch !== after.branch)
      await runHook(workspace.git, "post-checkout", [before.commit, after.commit, "1"]);
  }
  async moveTo(there) {
    const { workspace, here } = this;
    if (this.isAtStop) {
      await takeAsIndex(workspace.git, here.files);
      await forgetGitsMerge(workspace);
      this.isAtStop = false;
    }
    await moveFiles(workspace, here, there);
  }
  async stopAt(stop) {
    const { workspace, journal, operation, here } = this;
    const tree = await workspace.treeOf(stop.onto);
    const there = { commit: stop.onto, index: tree, files: tree };
    const halfway = await filesAt(workspace, stop);
    for (const target of /* @__PURE__ */ new Set([tree, halfway])) await requireRoom(workspace, here.files, target);
    const at = handedOver(stop);
    const stashes = await this.setAside();
    await writeJournal(workspace, { ...journal, operation: Object.assign(operation, { stop: at, halfway, stashes }) });
    await storeStashes(workspace, stashes);
    await this.moveTo(there);
    await pointHead(workspace.git, there, operation.script.title);
    await followSubmodules(workspace, { from: here.files, to: tree });
    const { shown, isResolved } = await showConflict(workspace, stop, operation.script.trustsRerere === true);
    Object.assign(at, { isShown: true, shown });
    operation.halfway = void 0;
    await writeJournal(workspace, { ...journal, operation });
    return { at, isResolved };
  }
  /** The journal brings them back. The stash is so that they can be seen meanwhile, and found without us. */
  async setAside() {
    const { workspace } = this;
    const { before, script, own = [], stashes = [] } = this.operation;
    const all = [...await isClean(workspace, before) ? [] : [before], ...own.map(({ from, to }) => ({ from, to }))];
    const entries = [...stashes];
    for (const changes of all.slice(stashes.length))
      entries.push(await stashEntry(workspace, changes, `set aside until ${script.title} ends`));
    return entries;
  }
  /** Where HEAD ends up, with the uncommitted changes on top. */
  async destination(moves) {
    const { workspace, operation } = this;
    const { script, before, progress, own = [] } = operation;
    const branch = script.head ?? before.branch;
    const commit2 = branch ? present(moves.find(({ ref }) => ref === branch)?.to ?? await workspace.commitOf(branch), branch) : before.commit;
    const [tree, old] = [await workspace.treeOf(commit2), await workspace.treeOf(before.commit)];
    const files = await carried(workspace, commit2, { from: script.baseline ?? old, to: before.files }, tree);
    if (!files && !operation.stop && Object.keys(progress.answers).length === 0)
      throw refused(
        "Your uncommitted changes conflict with the result.",
        "Commit or stash them first. Nothing was changed."
      );
    if (!files) {
      await stash(workspace, before, `uncommitted changes before ${script.title}`);
      this.warnings.push(
        "Your uncommitted changes conflict with the result, and are in the stash. `git stash pop` brings them back."
      );
    }
    const index = files ? await carriedIndex(workspace, commit2, { from: old, to: before.index }, tree) : tree;
    const position = { branch, commit: commit2, index, files: files ?? tree, intended: before.intended };
    const edits = own.filter(({ commit: commit3, isInAnswer }) => !commit3 && !isInAnswer);
    return withOwnWork(workspace, position, edits, script.title, this.warnings);
  }
  /** The change as `undo` is to see it. */
  async undoable(change) {
    const { undoTo: start, own = [] } = this.operation;
    let { files } = change.after;
    const onto = (patch, tree) => carried(this.workspace, change.after.commit, patch, tree);
    for (const { from, to: to2, isInAnswer } of own.toReversed()) {
      if (isInAnswer && !await onto({ from, to: to2 }, change.before.files)) continue;
      files = await onto({ from: to2, to: from }, files) ?? files;
    }
    const after = { ...change.after, files };
    if (!start?.branch) return { ...change, after };
    const ref = start.branch;
    const to = change.moves.find((move) => move.ref === ref)?.to ?? change.before.commit;
    const others = change.moves.filter((move) => move.ref !== ref);
    return { ...change, before: start, after, moves: [...others, { ref, from: start.commit, to }] };
  }
};

// src/local/operation/operation.ts
async function requireReady(workspace, tree) {
  const { operation } = await readJournal(workspace);
  if (operation)
    throw refused(
      `\`metabranch ${operation.script.title}\` has not finished.`,
      "Run `metabranch resume` to go on, or `metabranch abort` to take it back."
    );
  const own = gitsOwnOperation(workspace);
  if (own) throw refused(`A git ${own} is in progress.`, `Finish it, or run \`git ${own} --abort\`.`);
  const position = await readPosition(workspace);
  if (tree === "any" || await isClean(workspace, position)) return position;
  if (tree !== "clean" && (tree.autostash ?? await workspace.isOn("rebase.autoStash"))) return position;
  throw refused("There are uncommitted changes.", "Commit or stash them first.");
}
function perform(workspace, script, before, undoTo) {
  return withLock(workspace, async (journal) => {
    const operation = { script, before, undoTo, progress: noProgress() };
    const moving = script.refs.filter(({ from, to }) => from !== to || script.steps.some(({ label }) => label === to));
    await requireMovable(workspace, moving, script.head);
    return new Performance(workspace, journal, operation).advance();
  });
}
function resume(workspace, skips = false) {
  return withLock(workspace, async (journal) => {
    const operation = unfinished(journal);
    const { stop, script, ending } = operation;
    if (ending?.isUndo)
      throw refused("`metabranch undo` was interrupted.", "Run `metabranch abort`, then `metabranch undo` again.");
    const performance = new Performance(workspace, journal, operation);
    if (!stop?.isShown) return performance.startAgain();
    const from = operation.taught ? operation.taught.from : await workspace.commitOf(UNSHARED_REF);
    const given = await takeResolution(workspace, stop, skips);
    if ("open" in given) return { kind: "stopped", script, at: stop, open: given.open, notes: [], warnings: [] };
    operation.taught = { ref: UNSHARED_REF, from, to: await workspace.commitOf(UNSHARED_REF) };
    await writeJournal(workspace, journal);
    await performance.take(stop, given);
    return performance.advance();
  });
}
function abort(workspace) {
  return withLock(workspace, async (journal) => {
    const operation = unfinished(journal);
    const { taught, script, own = [], stashes } = operation;
    const warnings = await rollBack(workspace, operation, own);
    if (taught && taught.from !== taught.to && await workspace.commitOf(taught.ref) === taught.to)
      await moveRefs(workspace.git, [{ ref: taught.ref, from: taught.to, to: taught.from }], `abort ${script.title}`);
    await writeJournal(workspace, { ...journal, operation: void 0 });
    await dropStashes(workspace, stashes);
    return { title: script.title, warnings };
  });
}
async function undo(workspace) {
  await requireReady(workspace, "any");
  return withLock(workspace, async (journal) => {
    workspace.git.forget();
    const last = journal.finished.at(-1);
    if (!last) throw refused("There is nothing to undo.", "Only operations made in this work tree can be undone.");
    const here = await readPosition(workspace, last.after.files);
    const moves = last.moves.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
    const isOnItsBranch = here.branch === last.after.branch;
    const isWhereItEnded = isOnItsBranch && here.commit === last.after.commit;
    const needsTheFiles = last.before.files !== last.after.files || moves.some(({ ref }) => ref === here.branch);
    if (!isWhereItEnded && needsTheFiles) {
      const advice = isOnItsBranch ? `Undoing it would lose what came after. \`git reset ${shortId(last.after.commit)}\` takes that back first, and keeps the files.` : `Switch back to ${branchOfRef(last.after.branch ?? last.after.commit)} first.`;
      throw refused(`HEAD has moved since \`metabranch ${last.title}\`.`, advice);
    }
    await requireMovable(workspace, moves, isOnItsBranch ? last.before.branch : void 0);
    const carry = (side) => carried(workspace, here.commit, { from: last.after[side], to: here[side] }, last.before[side]);
    const files = isWhereItEnded ? await carry("files") : here.files;
    const index = isWhereItEnded ? await carry("index") : here.index;
    if (!files || !index && here.index !== here.files)
      throw refused("Your uncommitted changes conflict with undoing it.", "Stash them first.");
    const after = isWhereItEnded ? { ...last.before, files, index: index ?? last.before.index } : here;
    const operation = { script: { title: "undo", steps: [], refs: [] }, before: here, progress: noProgress() };
    const ending = { title: `undo ${last.title}`, moves, before: here, after, isUndo: true };
    await new Performance(workspace, journal, operation).land(ending, journal.finished.slice(0, -1));
    return last.title;
  });
}
function unfinished({ operation }) {
  if (operation) return operation;
  throw refused("No metabranch operation is in progress.", "To take back a finished one, run `metabranch undo`.");
}

// src/local/reading/metabranch.ts
var MOST_LOOSE = 500;
function mergedCommitOf({ built }, key) {
  return built.find((member) => member.key === key)?.sha;
}
async function readMetabranch(workspace, name, tip) {
  const [build2, remote] = await Promise.all([findBuild(workspace, name, tip), workspace.remoteOf(name)]);
  const isIntact = build2 && stepOf(build2.top, name)?.kind === "description";
  const recipe = isIntact ? void 0 : await teamRecipe(workspace, name, remote);
  const atTip = recipe ? void 0 : await descriptionIn(workspace, tip, name);
  const line = build2 ?? (recipe && await emptyBuild(workspace, recipe, tip)) ?? (atTip && await amendedBuild(workspace, tip));
  if (!line) return void 0;
  const { top, loose } = line;
  const common = { name, tip, buildTip: top.id, loose, remote, ...await mergesUnder(workspace, name, top) };
  let description = atTip;
  if (!recipe)
    description ??= isIntact ? await requireDescription(workspace, top.id, name) : await lastOwn(workspace, name);
  if (description) return { ...common, ...description, kind: "described", paths: [] };
  const base = recipe?.base ?? await workspace.defaultBranch(remote) ?? common.baseCommit;
  const listed = common.built.map((member) => listedFor(member, recipe));
  return { ...common, kind: "managed", base, listed, paths: recipe?.paths ?? [], autoResolve: recipe?.autoResolve };
}
function stepOf(commit2, name) {
  return builtFor(commit2) === name ? readBuildStep(commit2) : void 0;
}
function firstParents({ repository }, tip) {
  return listCommits(repository, { tips: [tip], firstParent: true, limit: MOST_LOOSE });
}
async function findBuild(workspace, name, tip) {
  const isTop = (commit2) => (stepOf(commit2, name)?.kind ?? "stray") !== "stray";
  const newest = await workspace.objects.commit(tip);
  const commits = isTop(newest) ? [newest] : await firstParents(workspace, tip);
  const index = commits.findIndex(isTop);
  const top = commits[index];
  if (!top) return void 0;
  const loose = commits.slice(0, index).reverse();
  const step = stepOf(top, name);
  if (step?.kind !== "append") return { top, loose };
  const fresh = await workspace.objects.commit(step.build);
  const inner = stepOf(fresh, name) && await findBuild(workspace, name, fresh.id);
  return inner ? { top: inner.top, loose: [...inner.loose, ...loose] } : { top: fresh, loose };
}
async function emptyBuild(workspace, { name, base }, tip) {
  const { repository } = workspace;
  const remote = await workspace.remoteOf(name);
  const published = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  const [fork] = published ? await mergeBases(repository, tip, published) : [];
  const top = await tipOnRemote(workspace, remote, base) ?? (base && await workspace.commitOf(base));
  if (!fork || !top || !await isAncestor(repository, fork, top)) return void 0;
  const loose = await listCommits(repository, { tips: [tip], not: [fork], firstParent: true });
  return { top: await repository.objects.commit(fork), loose: loose.reverse() };
}
async function tipOnRemote(workspace, remote, branch) {
  return workspace.commitOf(`refs/remotes/${remote}/${branch ?? await workspace.defaultBranch(remote) ?? "HEAD"}`);
}
function isAmendedBuild(commit2) {
  return commit2.author.email === BOT.email && builtFor(commit2) === void 0;
}
function amendedMessage(commit2) {
  const text = commit2.message.replace(/^Metabranch(-\w+)?: .*\n?/gm, "");
  const own = text.replace(/^(Describe the metabranch \S+|Merge branch '.*' into \S+)\n/, "").trim();
  return isAmendedBuild(commit2) && own !== "" ? `${own}
` : void 0;
}
async function amendedBuild(workspace, tip) {
  const commits = await firstParents(workspace, tip);
  const count = commits.findIndex(isAmendedBuild) + 1;
  const top = commits[count];
  return count > 0 && top ? { top, loose: commits.slice(0, count).reverse() } : void 0;
}
async function mergesUnder(workspace, name, top) {
  const built = [];
  let bottom = top;
  for (let step = stepOf(bottom, name); step && bottom.parents[0]; step = stepOf(bottom, name)) {
    if (step.kind === "description" && bottom !== top) break;
    if (step.kind === "member") built.unshift(step);
    bottom = await workspace.objects.commit(bottom.parents[0]);
  }
  return { built, baseCommit: bottom.id };
}
function listedFor({ key, branch }, recipe) {
  const number2 = pullOfKey(key);
  const plain = number2 === void 0 ? { kind: "branch", name: branch } : { kind: "pull", number: number2 };
  return recipe?.listed.find((entry) => [nameOfEntry(plain), branch].includes(nameOfEntry(entry))) ?? plain;
}
async function currentMetabranch(workspace) {
  const [ref, tip] = await Promise.all([currentRef(workspace.git), workspace.commitOf("HEAD")]);
  const metabranch = ref && tip && await readMetabranch(workspace, branchOfRef(ref), tip);
  if (metabranch) return metabranch;
  const problem = ref ? `You are on ${branchOfRef(ref)}, which is a plain branch.` : "HEAD is not on a branch.";
  const ways = [
    "To begin, combine some branches:  metabranch checkout -b <name> <branch>...",
    "To use a metabranch that exists:  metabranch checkout <name>",
    "To have GitHub build one for you: metabranch init"
  ];
  throw refused(problem, ways.join("\n"));
}
async function descriptionIn(workspace, commit2, name) {
  const content = await workspace.fileIn(commit2, DESCRIPTION_PATH);
  const description = content && parseDescription(content, name);
  return Array.isArray(description) ? void 0 : description;
}
async function lastOwn(workspace, name) {
  for (const { commit: commit2 } of (await pastOf(workspace, `refs/heads/${name}`)).slice(0, 5)) {
    const description = await descriptionIn(workspace, commit2, name);
    if (description) return description;
  }
  return void 0;
}
async function requireDescription(workspace, commit2, name) {
  const content = await workspace.fileIn(commit2, DESCRIPTION_PATH);
  const description = content && parseDescription(content, name);
  if (description && !Array.isArray(description)) return description;
  const [problem] = description ?? [];
  throw misuse(
    problem ? describeProblem(problem) : `The file of ${name} describes another branch.`,
    problem?.fix ?? "Make the metabranch again."
  );
}
async function teamRecipe(workspace, name, remote) {
  const head = await tipOnRemote(workspace, remote);
  for (const path of CONFIG_PATHS) {
    const content = head && await workspace.fileIn(head, path);
    if (content) return parseConfig(content, path).recipes.find((recipe) => recipe.name === name);
  }
  return void 0;
}

// src/local/reading/versions.ts
var NONE = /* @__PURE__ */ new Set();
var Versions = class _Versions {
  constructor(heads, graph, evidence, changes) {
    this.heads = heads;
    this.graph = graph;
    this.evidence = evidence;
    this.changes = changes;
  }
  heads;
  graph;
  evidence;
  changes;
  owned = /* @__PURE__ */ new Map([[void 0, /* @__PURE__ */ new Set()]]);
  /** Commits of the `bases` are nobody's own, and are not looked at. */
  static async of(workspace, heads, bases, publication) {
    const { branch, local, tracking, built, published } = heads;
    const tips = [.../* @__PURE__ */ new Set([local, tracking?.sha, built, published])].filter((id) => id !== void 0);
    const graph = new CommitGraph(await listCommits(workspace.repository, { tips, not: bases }));
    const evidence = { had: NONE, takenOffBranch: NONE, published: NONE, takenOffBuild: NONE, me: void 0 };
    if (tips.length < 2) return new _Versions(heads, graph, evidence, /* @__PURE__ */ new Map());
    const allBut = (others) => new Set([...graph.commits.keys()].filter((id) => !others.has(id)));
    const within = async (these, not = []) => {
      const inside = allBut(await idsIn(workspace, { tips, not: [...bases, ...these] }));
      const outside = not.length > 0 ? await idsIn(workspace, { tips, not: [...bases, ...not] }) : inside;
      return new Set([...inside].filter((id) => outside.has(id)));
    };
    if (local) evidence.had = allBut(await neverOn(workspace, `refs/heads/${branch}`, { tips, not: bases }));
    if (tracking) {
      const past = await pastOfRemote(workspace, tracking.ref, "own push");
      const merged = publication?.isManaged && published ? [published] : [];
      evidence.takenOffBranch = await within([...past, ...merged], [tracking.sha]);
    }
    if (publication) evidence.published = await within(publication.past);
    if (publication?.pushed && published) {
      evidence.takenOffBuild = await within(publication.sinceOwnPush, [publication.tip, publication.pushed]);
      evidence.me = (await workspace.signature("COMMITTER")).email;
    }
    return new _Versions(heads, graph, evidence, await changesOf2(workspace, [...graph.commits.values()]));
  }
  /** A version's commits, oldest first. */
  own(head) {
    const commits = this.owned.get(head) ?? new Set(head && this.graph.reach(head).inside);
    this.owned.set(head, commits);
    return commits;
  }
  beyond(head, other) {
    return [...this.own(head)].filter((commit2) => !this.own(other).has(commit2));
  }
  /** What a version on the remote, or in a build, has that `other` should have too. */
  wantedBeyond(head, other) {
    return this.beyond(head, other).filter((commit2) => this.isWanted(commit2) && !this.copyOf(commit2, other, head));
  }
  isWanted(commit2) {
    return !this.isLeft(commit2) && !this.isWithdrawn(commit2) && !this.isStale(commit2);
  }
  /** The user has dropped or rewritten it. */
  isLeft(commit2) {
    return this.evidence.had.has(commit2.id) && !this.own(this.heads.local).has(commit2);
  }
  /** Someone else has dropped or rewritten it. */
  isWithdrawn(commit2) {
    const { takenOffBranch, takenOffBuild, me } = this.evidence;
    if (takenOffBranch.has(commit2.id)) return true;
    if (!takenOffBuild.has(commit2.id)) return false;
    const { published, tracking } = this.heads;
    const twin = this.twinOf(commit2, published);
    if (twin && this.isLeft(twin)) return false;
    const isRemade = twin !== void 0 && twin.committer.time >= commit2.committer.time;
    return isRemade || commit2.committer.email !== me && !this.own(tracking?.sha).has(commit2);
  }
  /** Only a build has it, and the remote's branch has moved on. */
  isStale(commit2) {
    const { local, tracking, published } = this.heads;
    if (this.own(local).has(commit2) || this.own(tracking?.sha).has(commit2)) return false;
    if (published && this.evidence.published.has(commit2.id) && !this.own(published).has(commit2)) return true;
    const twin = this.twinOf(commit2, tracking?.sha);
    return twin !== void 0 && twin.committer.time > commit2.committer.time && !this.evidence.had.has(twin.id);
  }
  /** The commit of `head` that is this one rebased, with the same change. `source` is the version that this one is in. */
  copyOf(commit2, head, source) {
    const change = this.changes.get(commit2.id);
    return change === void 0 ? void 0 : this.beyond(head, source).find(({ id }) => this.changes.get(id) === change);
  }
  /** Names its change, where another commit may be a copy of it. */
  changeOf({ id }) {
    return this.changes.get(id) ?? id;
  }
  twinOf(commit2, head) {
    return [...this.own(head)].find((other) => other !== commit2 && authorship(other) === authorship(commit2));
  }
};
function originOf({ author }) {
  return `${author.email} ${author.time}`;
}
async function changesOf2({ repository }, commits) {
  const plain = [...new Map(commits.map((commit2) => [commit2.id, commit2])).values()].filter(
    ({ parents }) => parents.length === 1
  );
  const counts = /* @__PURE__ */ new Map();
  for (const commit2 of plain) counts.set(originOf(commit2), (counts.get(originOf(commit2)) ?? 0) + 1);
  const paired = plain.filter((commit2) => counts.get(originOf(commit2)) !== 1);
  const ids = paired.map(({ id }) => id);
  const patches = await patchIds(repository, ids);
  return new Map(
    paired.map((commit2) => [commit2.id, `${originOf(commit2)} ${patches.get(commit2.id) ?? commit2.message}`])
  );
}

// src/local/draft/leaving.ts
async function warnOfLeaving(draft, before) {
  const { workspace, metabranch } = draft;
  const leaving = before.filter(({ key }) => !draft.members.some((member) => member.key === key));
  for (const member of leaving)
    await warnOfBranchless(draft, member, member.sha ?? mergedCommitOf(metabranch, member.key));
  for (const { id, partners, changes } of fixupsIn(await wholeStore(workspace))) {
    const isFor = (members) => partners.map(({ branch }) => members.some((member) => member.branch === branch));
    const paths = changes.map(({ path }) => readable(path));
    if (!isFor(before).includes(false) && isFor(leaving).includes(true))
      draft.notes.push(`The fix-up ${id} of ${series(paths, 5)} leaves too, and is remembered.`);
  }
}
async function warnOfBranchless(draft, member, tip) {
  const { branch, local, tracking, isWritable } = member;
  if (!tip || !isWritable) return;
  const not = [draft.baseCommit, local, tracking?.sha].filter((id) => id !== void 0);
  const commits = await listCommits(draft.workspace.repository, { tips: [tip], not });
  if (commits.length > 0)
    draft.warnings.push(
      `${branch} is no longer a member, and no branch here has its ${commitNames(commits.reverse())}. \`git branch <name> ${shortId(tip)}\` keeps that work.`
    );
}
async function warnOfDiverged(draft) {
  const { workspace, metabranch } = draft;
  const diverged = draft.members.filter(({ hasDiverged, took }) => hasDiverged && !took);
  if (diverged.length === 0) return;
  const shared = [...(await workspace.refs(`refs/remotes/${metabranch.remote}/`)).values()];
  for (const { key, branch, local, tracking } of diverged) {
    const built = mergedCommitOf(metabranch, key);
    if (!built || !local) continue;
    const versions = await Versions.of(workspace, { branch, local, tracking, built }, [metabranch.baseCommit]);
    const unshared = await idsIn(workspace, { tips: [built], not: [local, ...shared] });
    const commits = versions.wantedBeyond(built, local).filter(({ id }) => !unshared.has(id));
    if (commits.length > 0)
      draft.warnings.push(
        `${draft.name} no longer has ${commitNames(commits)}, which your ${branch} lacks. \`metabranch pull -r\` combines the two.`
      );
  }
}

// src/local/draft/scripting.ts
var BUILD = "build";
var LEFTOVER = "leftover";
async function rebuild(draft, title, position, trees) {
  return perform(draft.workspace, await scriptOf(draft, title, trees), position);
}
async function scriptOf(draft, title, trees = {}) {
  const { metabranch } = draft;
  await warnOfDiverged(draft);
  const steps = [];
  const moved = /* @__PURE__ */ new Map();
  const placeOf2 = (place2) => moved.get(place2) ?? place2;
  const run4 = (step, parents) => {
    steps.push({ ...step, parents });
    moved.set(step.label, step.label);
    if (!draft.pauses.has(step.label)) return;
    moved.set(step.label, `edited ${step.label}`);
    const message = `Stopped at "${subjectOf(step)}". Amend it as you like.`;
    steps.push({ kind: "pause", label: placeOf2(step.label), at: step.label, message });
  };
  for (const step of draft.allHistory()) {
    const isEdited = draft.changed.has(step.label) || draft.pauses.has(step.label);
    if (isEdited || step.parents.some((parent) => moved.has(parent))) run4(step, step.parents.map(placeOf2));
  }
  const moves = draft.members.flatMap((member) => moveOf(draft, member, moved));
  const refs = [...draft.refs.filter(({ ref: ref2 }) => !moves.some((move) => move.ref === ref2)), ...moves];
  steps.push(await mergeStep(draft, placeOf2));
  let top = BUILD;
  for (const step of [...draft.loose, ...trees.expected ? [await leftover(draft, trees.expected)] : []]) {
    run4(step, [top, ...step.parents.slice(1)]);
    top = placeOf2(step.label);
  }
  const ref = `refs/heads/${draft.name}`;
  refs.push({ ref, from: draft.name === metabranch.name ? metabranch.tip : void 0, to: top });
  const expected = draft.isFresh() && draft.loose.length === 0 ? trees.expected : void 0;
  const { settings } = draft;
  const { remote } = metabranch;
  return { title, steps, refs, expected, baseline: trees.baseline, settings, remote, ...remarksOf(draft, steps) };
}
function remarksOf(draft, steps) {
  const { name, metabranch, leftOut, notes } = draft;
  const written = steps.flatMap(
    (step) => step.kind === "pick" && step.patches.some(({ from, to }) => from !== to) ? step.message.trim() : []
  );
  const unused = metabranch.loose.flatMap((commit2) => amendedMessage(commit2)?.trim() ?? []).filter((text) => !written.includes(text));
  const warnings = unused.map(
    (text) => `\`git commit --amend\` reworded a commit of metabranch's own, which is now made anew. To reword your latest commit, run \`metabranch commit --amend\`. Your message was:
${text}`
  );
  const account = { ref: `refs/heads/${name}`, loose: metabranch.loose.map(({ id }) => id), leftOut: [...leftOut] };
  return { account, notes, warnings: [...draft.warnings, ...warnings] };
}
async function leftover(draft, expected) {
  const { workspace, metabranch } = draft;
  const tree = await workspace.treeOf(metabranch.buildTip);
  const author = await workspace.signature("AUTHOR");
  const words = draft.appended.map(({ message: message2 }) => message2.trim());
  const message = ["Changes that belong to no single member", ...words].join("\n\n");
  const step = { kind: "pick", label: LEFTOVER, parents: [], patches: [], author, message, isOptional: true };
  if (!draft.isFresh()) return { ...step, patches: [await draft.withoutDescription({ from: tree, to: expected })] };
  const except = metabranch.kind === "described" ? [pathFromText(DESCRIPTION_PATH)] : [];
  return { ...step, reaches: { tree: expected, except } };
}
function moveOf(draft, member, moved) {
  const { branch, tip, sha, local, tracking } = member;
  if (tip === void 0 || tip === sha && !moved.has(tip)) return [];
  if (!member.isWritable)
    throw refused(
      `This would change ${branch}, which is pinned, a pull request or a remote's branch.`,
      "Add it as a local branch instead."
    );
  if (!local && tracking) draft.settings.push(...upstreamSettings(branch, draft.metabranch.remote));
  const took = member.took ?? (sha && sha !== local ? [sha] : void 0);
  return [{ ref: `refs/heads/${branch}`, from: local, to: moved.get(tip) ?? tip, took }];
}
async function mergeStep(draft, placeOf2) {
  const { workspace, metabranch } = draft;
  const { repository } = workspace;
  const members = [];
  const fixups = [];
  for (const { key, branch, tip, listed: entry } of draft.members) {
    const commit2 = tip ?? mergedCommitOf(metabranch, key);
    if (commit2 === void 0) continue;
    members.push({ key, branch, commit: placeOf2(commit2), note: entry.note, options: entry.options });
    const id = entry.fixup ?? `refs/merge-fix/${branch}`;
    const fixup = await workspace.commitOf(id);
    const parent = fixup && (await repository.objects.commit(fixup)).parents[0];
    if (fixup && parent) fixups.push({ id, key, changes: await changesBetween(repository, parent, fixup) });
  }
  const { kind, paths, autoResolve = DEFAULT_RULES } = metabranch;
  const description = kind === "described" ? await repository.objects.writeBlob(formatDescription(draft)) : void 0;
  return {
    kind: "merge",
    label: BUILD,
    name: draft.name,
    onto: draft.baseCommit,
    members,
    paths,
    autoResolve,
    fixups,
    description
  };
}

// src/cli/terminal.ts
var EXIT = { done: 0, stopped: 1, usage: 2 };
function paintFor(stream) {
  const { NO_COLOR, TERM } = process.env;
  return colours(stream.isTTY === true && !NO_COLOR && TERM !== "dumb" && !process.argv.includes("--no-color"));
}
function print(...lines) {
  process.stdout.write(lines.map((line) => `${line}
`).join(""));
}
function printJson(value) {
  print(JSON.stringify(value, void 0, 2));
}
function remark(text) {
  process.stderr.write(`${text}
`);
}
function showProblem(level, problem) {
  const paint = paintFor(process.stderr);
  const colour = { error: paint.red, warning: paint.yellow, note: paint.cyan }[level];
  remark(`${colour(`${level}:`)} ${problemText(problem).trimEnd().replaceAll("\n", "\n  ")}`);
}
function warn(message) {
  showProblem("warning", { message, advice: "" });
}
var LONG_STEP_MS = 1e3;
async function withProgress(work) {
  const { stderr } = process;
  const isLive = stderr.isTTY && process.env.TERM !== "dumb";
  let step = "";
  let timer;
  const show7 = (text) => {
    if (isLive) stderr.write(`\x1B[K${paintFor(stderr).dim(printable(text).slice(0, (stderr.columns || 80) - 1))}\r`);
  };
  try {
    return await work({
      step(text) {
        step = text;
        show7(`${step}\u2026`);
        clearTimeout(timer);
        if (!isLive) timer = setTimeout(() => remark(`${printable(text)}\u2026`), LONG_STEP_MS);
      },
      output(text) {
        show7("");
        const quoted = text.split("\n").map((line) => `  | ${printable(line)}`);
        if (quoted.length > 1) remark(quoted.join("\n"));
      },
      detail: (text) => show7(`${step}: ${text}`)
    });
  } finally {
    clearTimeout(timer);
    show7("");
  }
}
function exiting(run4) {
  return async (...args) => {
    process.exitCode = await run4(...args) ?? EXIT.done;
  };
}

// src/cli/performed.ts
function showPerformed(performed, { command = "", isQuiet = false } = {}) {
  const { routes = [] } = performed;
  const notes = performed.notes.map(printable);
  if (performed.kind === "stopped") {
    for (const message of performed.warnings) warn(message);
    remark([...notes, stopText(performed, command)].join("\n"));
    return EXIT.stopped;
  }
  const paint = paintFor(process.stdout);
  if (!isQuiet)
    print(...routes.map((route2) => routeText(route2, paint)), ...performed.builds.flatMap(buildNotes), ...notes);
  for (const message of warningsOf(performed)) warn(message);
  if (!isQuiet) print(...changeText(performed.change, paint));
  return EXIT.done;
}
var MOST_PATHS = 50;
function stopText({ at, open }, command) {
  const [resume2, abort2] = command ? [`${command} --continue`, `${command} --abort`] : ["resume", "abort"];
  const next = `\`metabranch ${resume2}\`. To put everything back, run \`metabranch ${abort2}\`.`;
  if (at.kind === "pause") return [...at.what.split("\n").map(printable), `Then run ${next}`].join("\n");
  const what = at.kind === "merge" ? `Merging ${printable(at.what)}` : `Applying "${printable(at.what)}"`;
  return [
    `${what} stopped at a conflict.`,
    ...open.slice(0, MOST_PATHS).map((path) => `  ${printable(path)}`),
    `${open.length > 0 ? "Resolve these" : "Check the result"}, then run ${next}`
  ].join("\n");
}
function routeText({ commit: commit2, subject, to, by }, paint) {
  const where = typeof to === "string" ? { drop: "(dropped)", keep: "(kept)" }[to] : `\u2192 ${paint.green(printable(to.branch))}`;
  const why = by === "you" ? "" : paint.dim(` (by its ${by})`);
  return `${paint.dim(shortId(commit2))} ${printable(subject)} ${where}${why}`;
}
function buildNotes({ step, build: build2, byHand }) {
  const notes = [];
  for (const { key, outcome } of build2.steps) {
    const branch = step.members.find((member) => member.key === key)?.branch ?? key;
    if (outcome.reason === "changes-in-base") notes.push(`${branch}: has landed in the base, and can be removed`);
    if (outcome.state !== "resolved") continue;
    for (const use of outcome.answers)
      if ("rule" in use) notes.push(`${branch}: resolved ${use.path} by the rule ${use.rule}`);
    const others = outcome.answers.filter((use) => !("rule" in use));
    if (others.length === 0) continue;
    const paths = series([...new Set(others.map(({ path }) => path))], 3);
    if (outcome.reason !== "remembered") notes.push(`${branch}: resolved in ${paths}`);
    else if (byHand.includes(key)) notes.push(`${branch}: your resolution of ${paths} is remembered`);
    else notes.push(`${branch}: resolved as remembered in ${paths}`);
  }
  for (const { id, state } of build2.fixups) if (state === "applied") notes.push(`Applied the fix-up ${id}`);
  return notes.map(printable);
}
function warningsOf({ warnings, builds, script, labels }) {
  const dropped = builds.flatMap(({ build: build2 }) => build2.fixups.filter(({ state }) => state === "dropped"));
  const all = [...warnings, ...dropped.map(({ id }) => `The fix-up ${id} no longer applies, and is left out.`)];
  const leftover2 = script.steps.find(({ label }) => label === LEFTOVER);
  if (leftover2?.kind === "pick" && labels[LEFTOVER] !== labels[leftover2.parents[0] ?? ""])
    all.push("Part of the change depends on another member, and stays on the metabranch as a commit of its own.");
  return all;
}
function changeText({ moves, before, after }, paint) {
  const lines = moves.filter(({ ref }) => ref.startsWith("refs/heads/")).map(({ ref, from, to }) => {
    const name = paint.bold(printable(branchOfRef(ref)));
    if (!to) return `Deleted ${name} (was ${shortId(from ?? "")})`;
    if (!from) return `Created ${name} at ${paint.dim(shortId(to))}`;
    return `Updated ${name} ${paint.dim(`${shortId(from)} \u2192 ${shortId(to)}`)}`;
  });
  if (after.branch !== before.branch)
    lines.push(`Switched to ${printable(branchOfRef(after.branch ?? "a detached HEAD"))}`);
  return lines.length > 0 ? lines : ["Already up to date."];
}
function showAborted({ title, warnings }) {
  for (const message of warnings) warn(message);
  if (title === "commit") print("Your commit is loose on the metabranch. Everything else is as it was.");
  else print(`Everything ${warnings.length > 0 ? "else " : ""}is as it was before \`metabranch ${printable(title)}\`.`);
}

// src/cli/context.ts
function gitHere() {
  return usersGit(process.cwd(), process.stdin.isTTY ? process.env : { ...process.env, GIT_TERMINAL_PROMPT: "0" });
}
function inClone(run4) {
  return exiting(async (...args) => {
    const result = await Workspace.use(gitHere(), (workspace) => run4(userAt(workspace), ...args));
    return typeof result === "object" ? showPerformed(result) : result;
  });
}
function userAt(workspace) {
  const isAtTerminal = process.stdin.isTTY === true;
  const mayEditFiles = isAtTerminal && process.stdout.isTTY || Boolean(process.env.GIT_EDITOR);
  return {
    workspace,
    editor: mayEditFiles || process.env.GIT_SEQUENCE_EDITOR ? new Editor(workspace) : void 0,
    mayEditFiles,
    isAtTerminal,
    say: (line) => print(printable(line)),
    output: (content) => process.stdout.write(content),
    remark: (line) => remark(printable(line)),
    showProblem,
    show: showPerformed,
    showResolutions: (entries) => print(...entries.map((entry) => resolutionLine(entry, paintFor(process.stdout)))),
    withProgress
  };
}

// src/local/reading/base.ts
async function latestOfBase(workspace, { base, remote }) {
  const local = await workspace.commitOf(base);
  const tracked = await workspace.commitOf(`refs/remotes/${remote}/${base}`);
  if (tracked && (!local || await isAncestor(workspace.repository, local, tracked)))
    return { name: `${remote}/${base}`, sha: tracked };
  return local && { name: base, sha: local };
}
async function baseFromArgument(workspace, typed) {
  const sha = await workspace.commitOf(typed);
  if (!sha) throw misuse(`"${typed}" is not a branch, a tag or a commit.`, "Check the name, or run `git fetch`.");
  return { sha, name: await plainNameOf(workspace.git, typed) };
}

// src/local/reading/members.ts
var PULL_REFS = "refs/metabranch/pull/";
function isOwn({ local, isWritable }) {
  return local !== void 0 && isWritable;
}
async function membersOf(workspace, metabranch) {
  const members = /* @__PURE__ */ new Map();
  for (const listed of metabranch.listed) {
    for (const member of await lookUp(workspace, listed, metabranch))
      if (!members.has(member.key)) members.set(member.key, await withCommit(workspace, member, metabranch));
  }
  return [...members.values()];
}
async function lookUp(workspace, listed, metabranch) {
  const { refs } = await listRefs(workspace.git);
  const { name, base, built, remote, kind } = metabranch;
  const asBranch = (branch2, key2 = branchKey(branch2)) => {
    const ref = `refs/remotes/${listed.remote ?? remote}/${branch2}`;
    const [local, tracked] = [listed.remote ? void 0 : refs.get(`refs/heads/${branch2}`), refs.get(ref)];
    const tracking = tracked && { ref, sha: tracked };
    return { key: key2, branch: branch2, listed, sha: local ?? tracked, local, tracking, isWritable: !listed.remote };
  };
  if (listed.kind === "branch") return [asBranch(listed.name)];
  if (listed.kind === "glob") {
    const found = [];
    const names = ["refs/heads/", `refs/remotes/${remote}/`].flatMap(
      (folder) => [...refs.keys()].flatMap((ref) => ref.startsWith(folder) ? ref.slice(folder.length) : [])
    );
    for (const branch2 of [...new Set(names)].sort().filter(globMatcher(listed.pattern))) {
      const member = asBranch(branch2);
      if ([name, base, "HEAD"].includes(branch2) || !member.sha) continue;
      if (!await readMetabranch(workspace, branch2, member.sha)) found.push(member);
    }
    return found;
  }
  const key = pullKey(listed.number);
  const merged = built.find((member) => member.key === key);
  const namesake = merged && merged.branch !== base ? asBranch(merged.branch, key) : void 0;
  for (const tip of namesake?.tracking ? [namesake.tracking.sha, namesake.local] : [])
    if (merged && namesake && tip && await isAncestor(workspace.repository, merged.sha, tip)) return [namesake];
  const sha = refs.get(PULL_REFS + listed.number) ?? merged?.sha;
  const branch = kind === "managed" && merged ? merged.branch : nameOfEntry(listed);
  return [{ key, branch, listed, sha, local: void 0, tracking: void 0, isWritable: false }];
}
async function withCommit(workspace, member, metabranch) {
  const { repository } = workspace;
  const { key, branch, listed, sha, local, tracking } = member;
  const merged = mergedCommitOf(metabranch, key);
  if (listed.at !== void 0) {
    const pin = merged?.startsWith(listed.at) ? merged : sha && await findInHistory(repository, listed.at, sha);
    return { ...member, sha: pin, isWritable: false };
  }
  if (!merged || merged === sha) return member;
  const isManaged = metabranch.kind === "managed";
  if (!sha) return isManaged ? { ...member, sha: merged } : member;
  if (await isAncestor(repository, merged, sha)) return member;
  const isBehind = await isAncestor(repository, sha, merged);
  if (local) {
    const isCatchingUp = isBehind && !await wasOn(workspace, branch, local, merged);
    return isCatchingUp ? { ...member, sha: merged } : { ...member, hasDiverged: true };
  }
  if (!tracking || !(isBehind || member.isWritable && !isManaged))
    return isBehind && isManaged ? { ...member, sha: merged } : member;
  const versions = await Versions.of(workspace, { branch, local, tracking, built: merged }, [metabranch.baseCommit]);
  return versions.wantedBeyond(merged, sha).length > 0 ? { ...member, sha: merged } : member;
}

// src/local/draft/draft.ts
var Draft = class _Draft {
  constructor(workspace, metabranch) {
    this.workspace = workspace;
    this.metabranch = metabranch;
    this.name = metabranch.name;
    this.base = metabranch.base;
    this.baseCommit = metabranch.baseCommit;
    this.listed = [...metabranch.listed];
  }
  workspace;
  metabranch;
  name;
  base;
  baseCommit;
  listed;
  members = [];
  /** The members' own commits, as they are now. */
  graph = new CommitGraph([]);
  /** The members' commits as they are to be, by label. */
  picks = /* @__PURE__ */ new Map();
  /** Oldest first. Their parents follow from this order. */
  loose = [];
  /** Labels after which to stop for the user. */
  pauses = /* @__PURE__ */ new Set();
  /** Further refs to move, and settings to make. */
  refs = [];
  settings = [];
  /** The labels of the commits that were edited or added. */
  changed = /* @__PURE__ */ new Set();
  /** The commits that were put on top of a member. */
  appended = [];
  /** The commits that were taken out on purpose, for the audit. */
  leftOut = /* @__PURE__ */ new Set();
  /** What to tell the user at the end. */
  notes = [];
  warnings = [];
  static async of(workspace, metabranch) {
    const draft = new _Draft(workspace, metabranch);
    await draft.loadMembers();
    for (const commit2 of metabranch.loose) draft.loose.push(await draft.loosePick(commit2));
    return draft;
  }
  /** Looks the members up again, after `listed` has changed. What was done to those that stay is kept. */
  async loadMembers() {
    const { workspace, metabranch } = this;
    const found = await membersOf(workspace, { ...metabranch, listed: this.listed, base: this.base });
    this.members = found.map(
      (member) => this.members.find(({ key }) => key === member.key) ?? { ...member, tip: member.sha }
    );
    const latest = await latestOfBase(workspace, { base: this.base, remote: metabranch.remote });
    const tips = this.members.flatMap(({ sha }) => sha ?? []);
    const not = [.../* @__PURE__ */ new Set([metabranch.baseCommit, this.baseCommit, latest?.sha ?? this.baseCommit])];
    const commits = await listCommits(workspace.repository, { tips, not });
    this.graph = new CommitGraph(commits);
    for (const commit2 of commits)
      if (!this.picks.has(commit2.id)) this.picks.set(commit2.id, await pickOf(workspace.objects, commit2));
  }
  /** Whether the build holds exactly what the members are now, so that moving changes about cannot change its tree. */
  isFresh() {
    const { built, baseCommit } = this.metabranch;
    const merged = this.members.filter(
      ({ sha }) => sha && (built.some((member) => member.sha === sha) || this.graph.commits.has(sha))
    );
    return this.baseCommit === baseCommit && merged.length === built.length && merged.every(({ sha }, index) => built[index]?.sha === sha);
  }
  headTree() {
    return this.workspace.treeOf(this.metabranch.tip);
  }
  member(branch) {
    return this.members.find((member) => member.branch === branch);
  }
  /** The commits of the members that commits can go to, and the loose ones. */
  writableSteps() {
    const writable = this.members.filter(({ isWritable }) => isWritable);
    return [...writable.flatMap((member) => this.history(member)), ...this.loose];
  }
  /** Makes a new branch at the base, as a member. */
  newMember(branch) {
    const listed = { kind: "branch", name: branch };
    const nowhere = { sha: void 0, local: void 0, tracking: void 0 };
    const member = { key: branchKey(branch), branch, listed, ...nowhere, isWritable: true, tip: this.baseCommit };
    this.listed.push(listed);
    this.members.push(member);
    return member;
  }
  /** A member's or a loose commit, to change in place. */
  edit(label) {
    const step = present(this.picks.get(label) ?? this.loose.find((pick2) => pick2.label === label), label);
    if (step.parents.length === 0)
      throw refused(
        `${shortId(label)} has no parent, and cannot be rewritten.`,
        "Use `git rebase --root` on its branch."
      );
    this.changed.add(label);
    return step;
  }
  /** Leaves a commit out. Returns it as it was, to put somewhere else. */
  take(label) {
    const step = this.edit(label);
    if (step.original) this.leftOut.add(step.original);
    const taken = { ...step, label: `moved ${label} ${this.picks.size}`, parents: [] };
    Object.assign(step, { patches: [], keepsEmpty: false, parents: step.parents.slice(0, 1) });
    this.loose = this.loose.filter((pick2) => pick2 !== step);
    return taken;
  }
  /** Puts a commit on top of a member. Local members that are stacked on it move up with it, as do its `twins`. */
  append(member, step, twins = []) {
    const { tip } = member;
    if (!tip)
      throw refused(
        `${member.branch} is missing, so nothing can go to it.`,
        `Create it with \`git branch ${member.branch} ${shortId(mergedCommitOf(this.metabranch, member.key) ?? this.baseCommit)}\`.`
      );
    const isStacked = (other) => other !== member && isOwn(other) && other.tip !== tip;
    const above = this.picks.has(tip) ? this.members.filter(isStacked).flatMap((other) => this.history(other)) : [];
    const held = new Set(
      this.members.filter((other) => other !== member && !isStacked(other)).flatMap((other) => this.history(other))
    );
    const children = above.filter((pick2) => pick2.parents[0] === tip && !held.has(pick2));
    for (const child of children) this.edit(child.label).parents = [step.label, ...child.parents.slice(1)];
    this.picks.set(step.label, { ...step, parents: [tip] });
    this.changed.add(step.label);
    this.appended.push(step);
    for (const moved of [member, ...twins]) moved.tip = step.label;
  }
  /** A member's commits as they are to be, oldest first, those of members below it in a stack included. */
  history({ tip }) {
    const seen = /* @__PURE__ */ new Set();
    const ordered = [];
    const stack = tip ? [tip] : [];
    for (let item = stack.pop(); item !== void 0; item = stack.pop()) {
      const step = typeof item === "string" && !seen.has(item) ? this.picks.get(item) : void 0;
      if (typeof item !== "string") ordered.push(item);
      else if (step) stack.push(step, ...step.parents.toReversed());
      if (typeof item === "string") seen.add(item);
    }
    return ordered;
  }
  /** The commits of all members, each once and after those that it builds on. */
  allHistory() {
    return [...new Set(this.members.flatMap((member) => this.history(member)))];
  }
  /** Those of its commits that no member below it has. */
  ownHistory(member) {
    const theirs = new Set(this.below(member).flatMap((other) => this.history(other)));
    return this.history(member).filter((step) => !theirs.has(step));
  }
  /** The members that it is stacked on, the nearest first. */
  below(member) {
    const labels = this.history(member).toReversed().slice(1);
    return labels.flatMap(({ label }) => this.members.filter(({ tip }) => tip === label));
  }
  /** A change to the metabranch's own file is taken out of it, so that it can reach no member. */
  async loosePick(commit2) {
    const step = await pickOf(this.workspace.objects, commit2);
    const patches = await Promise.all(step.patches.map((patch) => this.withoutDescription(patch)));
    const author = isAmendedBuild(commit2) ? await this.workspace.signature("AUTHOR") : commit2.author;
    return { ...step, message: await this.ownMessage(commit2), author, patches };
  }
  /** Our words and trailers mean nothing on the user's own commit. */
  async ownMessage(commit2) {
    const { repository } = this.workspace;
    const step = readBuildStep(commit2);
    if (isAmendedBuild(commit2) && commit2.parents.length === 1)
      return amendedMessage(commit2) ?? `Changes amended into ${this.name}`;
    if (builtFor(commit2) === void 0) return commit2.message;
    const hasOriginal = step?.kind === "stray" && (await repository.lacks([step.stray])).length === 0;
    if (hasOriginal) return (await repository.objects.commit(step.stray)).message;
    return subjectOf(commit2).replaceAll("\u2060", "");
  }
  async withoutDescription({ from, to }) {
    if (this.metabranch.kind !== "described") return { from, to };
    return { from, to: await withPathsOf(this.workspace.objects, to, from, [pathFromText(DESCRIPTION_PATH)]) };
  }
};
async function openDraft(workspace, tree) {
  const position = await requireReady(workspace, tree);
  return { draft: await Draft.of(workspace, await currentMetabranch(workspace)), position };
}

// src/local/draft/short-ids.ts
import { posix, relative as relative2, resolve as resolve3, sep } from "node:path";

// src/local/draft/latest.ts
var FROM_HEAD = /^(?:HEAD|@)((?:~\d*|\^1?)*)$/;
async function fromLatest(draft, revision) {
  const suffix = FROM_HEAD.exec(revision)?.[1];
  if (suffix === void 0) return void 0;
  const steps = [...suffix.matchAll(/[~^](\d*)/g)].reduce((sum, [, count]) => sum + Number(count || 1), 0);
  let rest = await newestFirst(draft);
  let commit2 = rest[0];
  for (let step = 0; commit2 && step < steps; step++) {
    const { id, parents } = commit2;
    rest = rest.filter((other) => other.id !== id);
    commit2 = rest.find((other) => other.id === parents[0]) ?? rest[0];
  }
  return commit2?.id;
}
function isFromHead(revision) {
  return FROM_HEAD.test(revision);
}
async function newestFirst({ workspace, metabranch, members, graph }) {
  const writable = members.flatMap(({ sha, isWritable }) => sha && isWritable ? graph.reach(sha).inside : []);
  const loose = metabranch.loose.filter((commit2, index) => index > 0 || !isAmendedBuild(commit2));
  const commits = [.../* @__PURE__ */ new Set([...writable, ...loose])];
  const { email } = await workspace.signature("AUTHOR");
  const made = (await readReflog(workspace.git, "HEAD", 500)).filter(isByCommitting);
  const ranked = commits.map((commit2, position) => {
    const { author } = commit2;
    const place2 = made.findIndex(
      ({ authorTime, reason }) => authorTime === author.time && reason.endsWith(subjectOf(commit2))
    );
    const time = made[place2]?.committerTime ?? author.time;
    const isMine = place2 >= 0 || author.email === email;
    return { commit: commit2, position, time, place: place2 < 0 ? made.length : place2, isMine };
  });
  ranked.sort(
    (a, b) => Number(b.isMine) - Number(a.isMine) || b.time - a.time || a.place - b.place || b.position - a.position
  );
  return ranked.map(({ commit: commit2 }) => commit2);
}

// src/local/draft/short-ids.ts
var WORK_TREE = "zz";
async function shortIdsOf(draft) {
  return new ShortIds(draft, await localChanges(draft.workspace.git));
}
var ShortIds = class {
  constructor(draft, changes) {
    this.draft = draft;
    this.changes = changes;
    this.commits = [...draft.graph.commits.keys(), ...draft.metabranch.loose.map(({ id }) => id)];
    for (const member of draft.members) this.give(member.branch, { kind: "member", member });
    for (const { path } of changes) this.give(posix.basename(readable(path)), { kind: "file", path });
  }
  draft;
  changes;
  named = /* @__PURE__ */ new Map([[WORK_TREE, { kind: "work-tree" }]]);
  ids = /* @__PURE__ */ new Map();
  commits;
  /** The id of a member or a changed file. */
  of(named2) {
    return this.ids.get(named2) ?? "";
  }
  ofCommit(commit2) {
    for (let length = 2; ; length++) {
      const id = commit2.slice(0, length);
      const isShared = this.commits.some((other) => other !== commit2 && other.startsWith(id));
      if (!isShared && !this.named.has(id) && !this.draft.member(id)) return id;
    }
  }
  /** Names win over ids: a member's, then a changed file's as seen from where it was typed. Last comes anything that git understands. */
  async find(typed) {
    const { draft } = this;
    const member = this.memberCalled(typed);
    if (member) return { kind: "member", member };
    const path = pathFromText(relative2(draft.workspace.root, resolve3(draft.workspace.cwd, typed)).replaceAll(sep, "/"));
    const isChanged = this.changes.some(
      (change) => change.path === path || change.path.startsWith(path === "" ? "" : `${path}/`)
    );
    const target = typed !== WORK_TREE && isChanged ? { kind: "file", path } : this.named.get(typed);
    if (target) return target;
    const [, revision = typed, index] = /^(.+):(\d+)$/.exec(typed) ?? [];
    const matches = /^[0-9a-f]{2,}$/.test(revision) ? this.commits.filter((id) => id.startsWith(revision)) : [];
    const commit2 = matches.length === 1 ? matches[0] : await fromLatest(draft, revision) ?? await draft.workspace.commitOf(revision);
    if (commit2 && this.commits.includes(commit2))
      return index === void 0 ? { kind: "commit", commit: commit2 } : { kind: "commit-file", commit: commit2, index: Number(index) };
    let problem = `"${typed}" is not a member, a commit or a changed file.`;
    if (isFromHead(revision)) problem = `${typed} counts back from your latest commit, and there are not that many.`;
    else if (commit2) problem = `${typed} is neither a member's commit nor a loose one.`;
    else if (matches.length > 1) problem = `Several commits start with ${revision}.`;
    const names = draft.members.map(({ branch }) => branch);
    throw misuse(problem, `${didYouMean(typed, names)}\`metabranch status\` shows them, with their ids.`);
  }
  /** The changed files that the arguments name. `zz` is all of them. */
  async paths(typed) {
    const paths = [];
    for (const argument of typed) {
      const target = await this.find(argument);
      if (target.kind !== "file" && target.kind !== "work-tree")
        throw misuse(`${argument} is not a changed file.`, "`metabranch status` lists them.");
      const folder = target.kind === "file" && target.path !== "" ? `${target.path}/` : "";
      paths.push(...this.changes.map(({ path }) => path).filter((path) => `${path}/`.startsWith(folder)));
    }
    return [...new Set(paths)];
  }
  /** The commit that an argument names. A member stands for its newest. */
  async commit(typed) {
    const target = await this.find(typed);
    const commit2 = target.kind === "commit" ? target.commit : target.kind === "member" ? target.member.sha : void 0;
    if (commit2) return commit2;
    throw misuse(`${typed} is not a commit or a member.`, "`metabranch status` shows them.");
  }
  /** The member that a name or a short id stands for, if any. */
  member(typed) {
    const target = this.named.get(typed);
    return this.memberCalled(typed) ?? (target?.kind === "member" ? target.member : void 0);
  }
  /** A pull request goes by its number also where its branch is known. */
  memberCalled(typed) {
    const number2 = typed.replace(/^#/, "");
    return this.draft.member(typed) ?? this.draft.members.find(({ key }) => pullOfKey(key)?.toString() === number2);
  }
  give(name, target) {
    const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["x"];
    const [first = "x", last = first] = [words[0], words.at(-1)];
    const stems = [...words.length > 1 ? last : first.slice(1), ...words.join("").slice(1)].map(
      (letter) => first.charAt(0) + letter
    );
    let id = stems.find((stem) => !this.named.has(stem) && !this.draft.member(stem));
    for (let number2 = 1; id === void 0; number2++)
      if (!this.named.has(first.charAt(0) + number2)) id = first.charAt(0) + number2;
    this.named.set(id, target);
    this.ids.set(target.kind === "member" ? target.member : target.path, id);
  }
};

// src/local/committing/keeping.ts
function settingOf({ name }) {
  return `branch.${name}.metabranchKeep`;
}
function markOf(name) {
  return digest(name).slice(0, 12);
}
async function marksIn(draft) {
  return (await draft.workspace.setting(settingOf(draft)))?.split(" ") ?? [];
}
async function isKept(draft, id) {
  const { loose } = draft.metabranch;
  const commit2 = loose.find((other) => other.id === id);
  if (!commit2) return false;
  const isAlone = loose.filter((other) => originOf(other) === originOf(commit2)).length === 1;
  return (await marksIn(draft)).includes(markOf(isAlone ? originOf(commit2) : authorship(commit2)));
}
async function noteKept(draft, commits) {
  if (commits.length === 0) return;
  const noted = await marksIn(draft);
  const marks = /* @__PURE__ */ new Set([...noted, ...commits.flatMap((commit2) => [originOf(commit2), authorship(commit2)].map(markOf))]);
  if (marks.size > noted.length) draft.settings.push([settingOf(draft), [...marks].join(" ")]);
}

// src/local/committing/routing.ts
async function reconcile(draft, editor, stays = () => false) {
  const { workspace, metabranch } = draft;
  await absorbHandMerges(draft);
  for (const { label, keepsEmpty, patches } of draft.loose)
    if (!keepsEmpty && patches.every(({ from, to }) => from === to)) draft.take(label);
  if (draft.loose.length === 0) return [];
  const candidates = draft.members.flatMap(({ key, branch, sha }) => {
    const merged = mergedCommitOf(metabranch, key) ?? sha;
    return merged ? [{ branch, sha: merged }] : [];
  });
  const owners = await Owners.of(workspace.repository, metabranch.baseCommit, candidates);
  const guesses = /* @__PURE__ */ new Map();
  for (const step of draft.loose.filter((other) => !stays(other))) {
    const commit2 = await workspace.objects.commit(present(step.original, "a loose commit"));
    guesses.set(step, await isKept(draft, commit2.id) ? routeOf(step, "keep") : void 0);
    const owner = guesses.get(step) ? void 0 : await owners.ownerOf(commit2);
    const member = owner && draft.member(owner.branch);
    if (!owner || !member?.isWritable) continue;
    await owners.assign(commit2, owner.branch);
    guesses.set(step, routeOf(step, member, owner.by));
  }
  const sure = [...guesses.values()].filter((route2) => route2 !== void 0);
  const routes = sure.length === guesses.size ? sure : await ask2(draft, guesses, editor);
  await applyRoutes(draft, routes);
  return routes;
}
function routeOf(step, to, by = "you") {
  return { commit: step.label, subject: subjectOf(step), to, by };
}
async function applyRoutes(draft, routes) {
  const stays = ({ id }) => routes.some(({ commit: commit2, to }) => commit2 === id && to === "keep");
  await noteKept(draft, draft.metabranch.loose.filter(stays));
  for (const { commit: commit2, to } of routes) {
    if (to === "keep") continue;
    const step = draft.take(commit2);
    if (to === "drop") continue;
    const tag = parseTag(step.message);
    const isItsTag = tag && `/${to.branch}`.endsWith(`/${tag.topic}`);
    draft.append(to, isItsTag ? { ...step, message: tag.rest } : step);
  }
}
async function treeAfterRouting(draft, routes) {
  return routes.length === 0 || routes.some(({ to }) => to === "drop") ? void 0 : draft.headTree();
}
async function absorbHandMerges(draft) {
  const { workspace, metabranch } = draft;
  const known = draft.members.flatMap(({ branch, sha }) => sha ? [{ branch, sha }] : []);
  for (const commit2 of metabranch.loose) {
    if (commit2.parents.length < 2 || !draft.loose.some(({ label }) => label === commit2.id)) continue;
    const sides = commit2.parents.slice(1);
    const not = [draft.baseCommit, ...known.map(({ sha }) => sha)];
    const foreign = await listCommits(workspace.repository, { tips: sides, not });
    if (foreign.length > 0) {
      const advice = foreign.some(builtFor) ? "Undo that merge with `git reset`, and use `metabranch pull`." : "Add that branch with `metabranch add`, or undo the merge with `git reset`.";
      throw refused(`${shortId(commit2.id)} merges something that is not a member.`, advice);
    }
    if (sides.length > 1 && !await isPlainOctopus(draft, commit2))
      throw refused(
        `The merge ${shortId(commit2.id)} joins several branches, and has changes of its own.`,
        "Undo it with `git reset`, and commit those changes by themselves."
      );
    const [result] = await learnInto(workspace, handMergesAmong([commit2]), { bases: [metabranch.baseCommit], known });
    if (result?.state === "refused")
      throw refused(
        `The merge ${shortId(commit2.id)} has conflict markers in ${series(result.paths, 3)}.`,
        "Take them out, and amend the merge."
      );
    draft.notes.push(...fixupNotes(result?.resolutions ?? []));
    draft.take(commit2.id);
  }
}
async function isPlainOctopus({ workspace, baseCommit }, { parents, tree }) {
  const merger = mergerFor(workspace.repository, baseCommit);
  let ours = present(parents[0], "a merge's first parent");
  for (const theirs of parents.slice(1)) {
    const merge = await merger.merge({ ours, theirs });
    if (!merge) return false;
    ours = await merger.synthetic(merge.tree, [ours, theirs]);
  }
  return await merger.treeOf(ours) === tree;
}
var KEPT_LOOSE = "The commits are kept on";
var UNSURE = "?";
async function ask2(draft, guesses, editor) {
  const names = draft.members.filter(({ isWritable }) => isWritable).map(({ branch }) => branch);
  const unsure = [...guesses].flatMap(([step, route2]) => route2 ? [] : [`${shortId(step.label)} ${subjectOf(step)}`]);
  const stop = (problem) => refused(
    problem,
    `${KEPT_LOOSE} ${draft.name}. Run \`metabranch rebase\` in a terminal, or \`metabranch fold <commit> <branch>\`.`
  );
  if (!editor) throw stop(`It is not clear which member these belong to:
${unsure.join("\n")}`);
  const plan2 = [
    ...[...guesses].map(([step, route2]) => {
      const target = typeof route2?.to === "object" ? route2.to.branch : route2?.to ?? UNSURE;
      return `${target} ${step.label.slice(0, 10)} ${printable(subjectOf(step))}`;
    }),
    "",
    `# Replace each ${UNSURE} with the member that the commit belongs to:`,
    ...names.map((name) => `#   ${name}`),
    `# Or with "d" to drop the commit, or "keep" to leave it on ${draft.name}.`,
    `# If a line is removed or left with a ${UNSURE}, nothing is changed.`
  ];
  const edited3 = (await editor.edit("metabranch-plan", plan2, "plan")).map((entry) => entry.trim().split(/\s+/));
  const ids = new ShortIds(draft, []);
  return [...guesses.keys()].map((step) => {
    const [target = UNSURE] = edited3.find(([, id = ""]) => id.length >= 4 && step.label.startsWith(id)) ?? [];
    if (target === UNSURE) throw stop(`The plan names no branch for ${shortId(step.label)}.`);
    const directive = target === "keep" ? target : /^d(rop)?$/.test(target) ? "drop" : void 0;
    const to = draft.member(target) ?? directive ?? ids.member(target);
    if (!to) throw stop(`The plan names "${target}", which is not a member. ${didYouMean(target, names)}`.trim());
    return routeOf(step, to);
  });
}

// src/local/rewriting/editing.ts
async function openHistory({ workspace }) {
  const { draft, position } = await openDraft(workspace, "any");
  await absorbHandMerges(draft);
  return { draft, position, ids: await shortIdsOf(draft) };
}
async function conserve(draft, title, position, baseline) {
  return rebuild(draft, title, position, { expected: baseline ?? await draft.headTree(), baseline });
}
function editable(draft, commit2) {
  const step = draft.edit(commit2);
  if (step.parents.length > 1)
    throw refused(
      `${shortId(commit2)} is a merge, whose changes are not its own to move.`,
      "Name one of the commits around it."
    );
  return step;
}
async function requireBuilt({ workspace, metabranch }, commit2) {
  if (await isAncestor(workspace.repository, commit2, metabranch.tip)) return;
  throw refused(`${shortId(commit2)} is not in ${metabranch.name} yet.`, "Run `metabranch rebase` first.");
}
function takeCommit(draft, commit2) {
  editable(draft, commit2);
  return draft.take(commit2);
}

// src/local/draft/naming.ts
function requireOwnList({ metabranch }) {
  if (metabranch.kind === "described") return;
  throw refused(
    `The members of ${metabranch.name} come from labels and the default branch's file.`,
    "Change them there, or make a metabranch of your own with `metabranch checkout -b`."
  );
}
async function newBranchName(draft, typed) {
  const name = checkedBranch("The branch", typed);
  const { workspace, metabranch } = draft;
  const [taken] = (await workspace.refs(`refs/heads/${name}`, `refs/remotes/${metabranch.remote}/${name}`)).values();
  if (taken && await readMetabranch(workspace, name, taken))
    throw refused(
      `${name} is a metabranch, and owns no work.`,
      `Choose another name, or delete it with \`git branch -D ${name}\`.`
    );
  if (taken)
    throw refused(
      `The branch ${name} exists already, and is not what was meant here.`,
      `Choose another name, or make it a member with \`metabranch add ${name}\`.`
    );
  await requireFreeNames(workspace, [`refs/heads/${name}`]);
  requireOwnList(draft);
  return name;
}

// src/local/committing/request.ts
var FIXUP_KIND = /^(amend|reword):/;
function needsEditor({ message, file, reuseMessage, fixup, edit, dryRun }) {
  const isGiven = [message, file, reuseMessage].some((it) => it !== void 0) || fixup !== void 0 && !FIXUP_KIND.test(fixup);
  return !dryRun && (edit ?? !isGiven);
}
async function requestOf(draft, files, flags) {
  const { message, trailer, file, template, fixup, squash: squash2, resetAuthor, dryRun, asTyped } = flags;
  const namesAny = files.length > 0 || flags.amend || (fixup ?? squash2 ?? flags.reuseMessage ?? flags.reeditMessage);
  const ids = namesAny ? await shortIdsOf(draft) : new ShortIds(draft, []);
  const lookUp2 = async (typed) => typed === void 0 ? void 0 : anyCommit(draft, ids, typed);
  const kind = FIXUP_KIND.exec(fixup ?? "")?.[0] ?? "";
  const follows = await lookUp2(fixup?.slice(kind.length) ?? squash2);
  const branch = flags.branch === void 0 ? void 0 : await targetOf(draft, ids, flags.branch);
  const options = {
    ...{ message, trailer, file, template, resetAuthor, dryRun, asTyped },
    ...fixup === void 0 ? { squash: follows } : { fixup: kind + follows },
    reuseMessage: await lookUp2(flags.reuseMessage),
    reeditMessage: await lookUp2(flags.reeditMessage)
  };
  const amended = flags.amend ? await ids.commit(branch ?? "HEAD") : void 0;
  return { paths: await ids.paths(files), options, branch, follows, amended };
}
async function anyCommit({ workspace }, ids, typed) {
  try {
    return await ids.commit(typed);
  } catch (error) {
    const commit2 = isFromHead(typed) ? void 0 : await workspace.commitOf(typed);
    if (!commit2) throw error;
    return commit2;
  }
}
async function targetOf(draft, ids, typed) {
  const member = ids.member(typed);
  if (member && !member.isWritable)
    throw refused(`${member.branch} is pinned, a pull request or a remote's branch.`, "Commit to a local branch.");
  return member?.branch ?? newBranchName(draft, typed);
}

// src/local/committing/commit.ts
async function commit(user, files, flags) {
  const { workspace } = user;
  const { draft: before, position: start } = await openDraft(workspace, "any");
  const request = await requestOf(before, files, flags);
  if (needsEditor(flags) && !user.mayEditFiles)
    throw misuse(
      "There is no message, and no terminal to ask in.",
      flags.amend ? "Pass one with -m, or keep the old one with --no-edit." : "Pass one with -m."
    );
  const { amended } = request;
  const options = amended ? await amendingOptions(before, amended, request.options, flags.edit) : request.options;
  if (!await gitCommit(before, start, { ...flags, paths: request.paths }, options)) return "nothing";
  if (flags.dryRun) return "dry-run";
  const draft = await Draft.of(workspace, await currentMetabranch(workspace));
  const made = present(draft.loose.at(-1), "the new commit");
  const position = await readPosition(workspace);
  const undoTo = { ...start, files: position.files };
  try {
    const routes = amended ? await foldInto(draft, made, amended) : await route(draft, made, request, user);
    const expected = await (amended ? draft.headTree() : treeAfterRouting(draft, routes));
    const script = await scriptOf(draft, "commit", { expected });
    return { ...await perform(workspace, script, position, undoTo), routes };
  } catch (error) {
    if (!(error instanceof Failure) || error.advice.includes(KEPT_LOOSE)) throw error;
    const kept = `The commit was made, and is loose on ${draft.name} until \`metabranch rebase\` sends it home.`;
    throw new Failure(error.kind, error.message, `${error.advice}
${kept}`, { cause: error });
  }
}
async function gitCommit({ workspace, metabranch }, before, { paths, all, include, patch }, options) {
  const { git, repository } = workspace;
  if (!patch) await stageFiles(git, paths);
  if (all) await stageTracked(git);
  const staged = paths.length > 0 ? await readPosition(workspace) : { ...before, index: before[all ? "files" : "index"] };
  const restore = () => moveFiles(workspace, staged, { ...before, files: staged.files });
  const tree = await workspace.treeOf(before.commit);
  const changed = (await changesBetweenTrees(repository, tree, staged.index)).map(({ path }) => path);
  if (metabranch.kind === "described" && changed.includes(pathFromText(DESCRIPTION_PATH))) {
    await restore();
    throw refused(
      `On this branch ${DESCRIPTION_PATH} belongs to metabranch, and must reach no member.`,
      `Run \`git restore --staged --worktree ${DESCRIPTION_PATH}\`, and use \`metabranch add\` or \`remove\`.`
    );
  }
  const named2 = new Set(paths);
  const only = changed.filter((path) => named2.has(path));
  const isPartial = paths.length > 0 && !all && !include && only.length < changed.length;
  const isDone = await runCommit(workspace, options, patch ? { hunksOf: paths } : isPartial ? { only } : void 0);
  if (!isDone || options.dryRun) await restore();
  return isDone;
}
async function route(draft, made, { branch, follows }, user) {
  const to = branch === void 0 ? follows && ownerOf(draft, follows) : draft.member(branch) ?? draft.newMember(branch);
  if (to || await isKept(draft, follows)) {
    const routes = [routeOf(made, to ?? "keep")];
    await applyRoutes(draft, routes);
    return routes;
  }
  const { email } = await draft.workspace.signature("AUTHOR");
  return reconcile(draft, user.editor, (step) => step !== made && step.author.email !== email);
}
function ownerOf(draft, commit2) {
  return draft.members.find(
    (member) => member.isWritable && draft.ownHistory(member).some(({ label }) => label === commit2)
  );
}
async function amendingOptions(draft, commit2, options, edit) {
  if (!draft.writableSteps().some(({ label }) => label === commit2))
    throw refused(
      `${shortId(commit2)} is not a commit that can be amended here.`,
      "`metabranch status` shows the members' commits."
    );
  await requireBuilt(draft, commit2);
  const amending = { ...options, allowEmpty: true };
  const hasSource = (options.reuseMessage ?? options.reeditMessage) !== void 0;
  if (!hasSource && options.file === void 0 && !options.message?.length)
    return { ...amending, [edit === false ? "reuseMessage" : "reeditMessage"]: commit2 };
  if (hasSource) return amending;
  const { author } = await draft.workspace.objects.commit(commit2);
  return options.resetAuthor ? { ...amending, resetAuthor: false } : { ...amending, author };
}
async function foldInto(draft, made, commit2) {
  const { patches, message, author } = draft.take(made.label);
  const step = draft.edit(commit2);
  const where = ownerOf(draft, commit2)?.branch ?? draft.name;
  draft.notes.push(`Amended ${shortId(commit2)} "${subjectOf(step)}" on ${where}`);
  Object.assign(step, { patches: [...step.patches, ...patches], message, author });
  if (await isKept(draft, commit2)) await noteKept(draft, draft.metabranch.loose.slice(-1));
  return [];
}

// src/cli/options.ts
var REMOTE = [
  "--remote <name|url>",
  "a remote's name, a URL or a path; a clone with no origin uses the remote that it has",
  "origin"
];
var CONFIG = [
  "--config <path>",
  "the configuration file's path on the default branch, if not .metabranch.yaml"
];
var BASE = [
  "--base <ref>",
  "the branch or tag to start from; by default the one that is checked out"
];
var AUTOSTASH = ["--autostash", "keep uncommitted changes, instead of refusing to run"];
var NO_AUTOSTASH = [
  "--no-autostash",
  "refuse to run with uncommitted changes, even if rebase.autoStash is set"
];
var MEMBERS = "branches, origin/<branch> to only read one, patterns such as 'team/*', or pull requests such as '#12'";
var PREFIX = [
  "--prefix <text>",
  "put this before each branch name on an instruction sheet (default: integration.prefix)"
];
function collect(text, earlier = []) {
  return [...earlier, text];
}

// src/cli/everyday/commit.ts
var AS_TYPED = [
  ["-e, --edit", "edit the message, even if -m, -F or -C gives one"],
  ["--no-edit", "keep the message as it is"],
  ["-s, --signoff", "add a Signed-off-by trailer"],
  ["--no-signoff", "add no Signed-off-by trailer"],
  ["-S, --gpg-sign", "sign the commit"],
  ["--no-gpg-sign", "do not sign, even if commit.gpgSign is set"],
  ["-n, --no-verify", "skip the pre-commit and commit-msg hooks"],
  ["-v, --verbose", "show the diff in the editor"],
  ["--author <author>", "as for git commit"],
  ["--date <date>", "as for git commit"],
  ["--cleanup <mode>", "as for git commit"],
  ["--allow-empty", "as for git commit"],
  ["--allow-empty-message", "as for git commit"]
];
function defineCommit(program2) {
  const command = program2.command("commit").description("commit, and move the commit to the member that it belongs to").argument("[files...]", "commit only these: paths, short ids, or zz for everything").option("-b, --branch <branch>", "the member to commit to; a new name makes a new branch and adds it").option("-m, --message <message>", "as for git commit", collect).option("-F, --file <file>", "take the message from a file").option("-t, --template <file>", "start the message from a file").option("-C, --reuse-message <commit>", "take the message and author from a commit").option("-c, --reedit-message <commit>", "like -C, and edit the message").option("--trailer <trailer>", "as for git commit", collect).addOption(new Option("-a, --all", "stage all tracked files first").conflicts("patch")).option("-p, --patch", "choose the hunks to commit").option("-i, --include", "commit the files together with what is staged").option("-o, --only", "commit only the files (the default)").addOption(
    new Option("--amend", "amend your latest commit, or with -b that member's newest").conflicts(["fixup", "squash"])
  ).option("--reset-author", "with --amend, -C or -c, make yourself the author").option("--fixup <commit>", "make a fixup! commit on that commit's member; also amend:<commit> and reword:<commit>").option("--squash <commit>", "make a squash! commit on that commit's member").option("--dry-run", "only show what would be committed").option("-q, --quiet", "print only warnings and errors");
  const typed = [];
  for (const [flags, description] of AS_TYPED) {
    const option = new Option(flags, description);
    command.addOption(option).on(
      `option:${option.name()}`,
      (value) => typed.push(option.required ? `${option.long}=${value}` : `${option.long}`)
    );
  }
  command.action(
    inClone(async (user, files, flags) => {
      const committed = await commit(user, files, { ...flags, asTyped: typed });
      if (typeof committed === "string") return committed === "dry-run" ? EXIT.done : EXIT.stopped;
      return showPerformed(committed, { isQuiet: flags.quiet });
    })
  );
}

// src/local/sharing/fetching.ts
async function fetchAll(workspace, metabranch, need) {
  const { name, remote, listed } = metabranch;
  if (await workspace.urlOf(remote) === void 0) {
    if (need === "hoped") return;
    throw misuse(`There is no remote called ${remote}.`, "Add one with `git remote add`.");
  }
  for (const other of /* @__PURE__ */ new Set([remote, ...listed.flatMap((entry) => entry.remote ?? [])]))
    await fetchFollowed(workspace.git, other);
  if (!await followsAllBranches(workspace.git, remote)) {
    await fetchBranches(workspace, remote, branchMatcher(metabranch));
    const tip = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
    const theirs = tip && await readMetabranch(workspace, name, tip);
    if (theirs) await fetchBranches(workspace, remote, branchMatcher(theirs));
  }
  await fetchStore(workspace, remote);
  await fetchPulls(workspace, remote, listed);
}
function branchMatcher({ name, base, listed, built = [] }) {
  const names = [name, base, ...built.map(({ branch }) => branch)];
  return (branch) => names.includes(branch) || listed.some(
    (entry) => entry.kind === "glob" ? globMatcher(entry.pattern)(branch) : entry.kind === "branch" && entry.name === branch
  );
}
async function fetchPulls(workspace, remote, listed) {
  const numbers = listed.flatMap((entry) => entry.kind === "pull" ? [entry.number] : []);
  const refspecs = numbers.map((number2) => `+refs/pull/${number2}/head:${PULL_REFS}${number2}`);
  await fetchRefs(workspace.git, remote, refspecs);
}
async function fetchBranches(workspace, remote, isWanted) {
  const { git } = workspace;
  const tracking = `refs/remotes/${remote}/`;
  const there = (await listRemoteBranches(git, remote)).filter(isWanted);
  const refspecs = there.map((branch) => `+refs/heads/${branch}:${tracking}${branch}`);
  await fetchRefs(git, remote, refspecs);
  for (const ref of (await workspace.refs(tracking)).keys()) {
    const branch = ref.slice(tracking.length);
    if (branch !== "HEAD" && isWanted(branch) && !there.includes(branch)) await setRef(git, ref, void 0);
  }
}

// src/local/sharing/published.ts
function seenRef(name) {
  return `refs/metabranch/seen/${refComponent(name)}`;
}
async function sidesOf(workspace, mine) {
  const { name, remote } = mine;
  const ref = `refs/remotes/${remote}/${name}`;
  const [tip, latest] = await Promise.all([workspace.commitOf(ref), latestOfBase(workspace, mine)]);
  const theirs = tip && await readMetabranch(workspace, name, tip);
  const tracked = await workspace.commitOf(`refs/remotes/${remote}/${mine.base}`);
  const bases = [mine.baseCommit, theirs?.baseCommit, latest?.sha, tracked].filter((id) => id !== void 0);
  if (!theirs) return { mine, theirs, seen: void 0, publication: void 0, bases };
  const seen = await lastShared(workspace, name, remote);
  const publication = {
    tip: theirs.tip,
    past: [...await pastOfRemote(workspace, ref), ...seen ? [seen.tip] : []],
    sinceOwnPush: await pastOfRemote(workspace, ref, "own push"),
    pushed: await workspace.commitOf(describedRef(name)),
    isManaged: theirs.kind === "managed"
  };
  return { mine, theirs, seen, publication, bases };
}
async function lastShared(workspace, name, remote) {
  const seen = await workspace.commitOf(seenRef(name));
  const ours = await pastOf(workspace, `refs/heads/${name}`);
  const theirs = await pastOf(workspace, `refs/remotes/${remote}/${name}`);
  const last = ours.findIndex(({ commit: commit2, reason }) => commit2 === seen || isByPull(reason));
  const since = last < 0 ? ours : ours.slice(0, last);
  const wasOurs = (entry) => entry.commit === seen || isByPush(entry) || since.some(({ commit: commit2, reason }) => commit2 === entry.commit && !reason.startsWith("metabranch "));
  const tip = theirs.find(wasOurs)?.commit ?? seen ?? ours.find((entry) => isStartFrom(entry, `${remote}/${name}`))?.commit;
  return tip && readMetabranch(workspace, name, tip);
}
function versionsOf(workspace, sides, member) {
  const { mine, theirs, bases, publication } = sides;
  const { key, branch, local, tracking } = member;
  const [built, published] = [mergedCommitOf(mine, key), theirs && mergedCommitOf(theirs, key)];
  return Versions.of(workspace, { branch, local, tracking, built, published }, bases, publication);
}

// src/local/metabranches/membership.ts
async function addMembers({ workspace, say }, branches) {
  const { draft, position } = await openDraft(workspace, "clean");
  requireOwnList(draft);
  for (const typed of branches) {
    const entry = await memberFromArgument(workspace, typed, draft.metabranch);
    if (draft.listed.some((other) => nameOfEntry(other) === nameOfEntry(entry))) say(`${typed} is a member already.`);
    else draft.listed.push(entry);
  }
  await draft.loadMembers();
  await fetchResolutions(draft);
  await absorbHandMerges(draft);
  return rebuild(draft, `add ${branches.join(" ")}`, position);
}
async function removeMembers({ workspace }, branches) {
  const { draft, position } = await openDraft(workspace, "clean");
  requireOwnList(draft);
  await absorbHandMerges(draft);
  const ids = await shortIdsOf(draft);
  for (const typed of branches) {
    const member = ids.member(typed);
    const entry = draft.listed.find((other) => [nameOfEntry(other), `${other.remote}/${nameOfEntry(other)}`].includes(typed)) ?? member?.listed;
    const names = draft.listed.map(nameOfEntry);
    if (!entry)
      throw misuse(
        `${typed} is not a member of ${draft.name}.`,
        `${didYouMean(typed, names)}The members are: ${series(names, 20) || "none"}.`
      );
    if (entry.kind === "glob" && entry.pattern !== typed)
      throw refused(`${typed} is a member through the glob ${entry.pattern}.`, "Remove the glob instead.");
    draft.listed = draft.listed.filter((other) => other !== entry);
  }
  const before = draft.members;
  await draft.loadMembers();
  await warnOfLeaving(draft, before);
  return rebuild(draft, `remove ${branches.join(" ")}`, position);
}
async function fetchResolutions(draft) {
  const { remote } = draft.metabranch;
  if (draft.members.length > 0 && await refreshStore(draft.workspace, remote) === "unreachable")
    draft.warnings.push(`${remote} could not be reached, so only the resolutions in this clone were used.`);
}
async function memberFromArgument(workspace, typed, { name, remote }) {
  let { refs } = await listRefs(workspace.git);
  const listed = parseMember(/^\d+$/.test(typed) && !refs.has(`refs/heads/${typed}`) ? `#${typed}` : typed);
  if (listed.kind === "pull") await fetchPulls(workspace, remote, [listed]);
  if (listed.kind !== "branch") return listed;
  const remotes = await remoteNames(workspace.git);
  const prefix = remotes.find((known) => listed.name.startsWith(`${known}/`));
  const places = ["refs/heads/", "refs/remotes/", `refs/remotes/${remote}/`];
  let outage = "";
  if (!places.some((place2) => refs.has(place2 + listed.name)) && (prefix || remotes.includes(remote))) {
    const wanted = prefix ? listed.name.slice(prefix.length + 1) : listed.name;
    await fetchBranches(workspace, prefix ?? remote, (branch) => branch === wanted).catch((error) => {
      if (!(error instanceof Failure)) throw error;
      outage = `, and ${prefix ?? remote} could not be asked. ${error.message}`;
    });
    ({ refs } = await listRefs(workspace.git));
  }
  const onRemote = refs.has(`refs/remotes/${listed.name}`) ? prefix : void 0;
  const isLocal = refs.has(`refs/heads/${listed.name}`);
  const member = onRemote && !isLocal ? { kind: "branch", name: listed.name.slice(onRemote.length + 1), remote: onRemote } : listed;
  const [sha] = places.flatMap((place2) => refs.get(place2 + listed.name) ?? []);
  if (!sha || !isBranchName(member.name)) {
    const known = (await allBranches(workspace.git)).map(({ branch }) => branch);
    throw misuse(
      `There is no branch "${typed}" here${outage || ` or on ${remote}.`}`,
      `${didYouMean(typed, known)}Create it with \`git branch ${typed} <base>\`.`
    );
  }
  if (member.name === name || await readMetabranch(workspace, member.name, sha))
    throw refused(`${typed} is a metabranch, and owns no work.`, "Add its members instead.");
  return member;
}

// src/local/metabranches/checkout.ts
async function createMetabranch(workspace, typed, wanted) {
  const position = await requireReady(workspace, "any");
  const name = checkedBranch("The name", typed);
  const remote = await workspace.remoteOf(name);
  if ((await workspace.refs(`refs/heads/${name}`, `refs/remotes/${remote}/${name}`)).size > 0)
    throw refused(
      `A branch ${name} exists already, here or on ${remote}, and is never turned into a metabranch.`,
      `Choose another name. If it is a metabranch, run \`metabranch checkout ${name}\`.`
    );
  const listed = /* @__PURE__ */ new Map();
  for (const member of wanted.members) {
    const entry = await memberFromArgument(workspace, member, { name, remote });
    listed.set(nameOfEntry(entry), entry);
  }
  const { base, baseCommit } = await baseOf(workspace, remote, wanted.base, listed);
  const draft = await Draft.of(workspace, {
    kind: "described",
    name: "",
    base,
    listed: [...listed.values()],
    tip: baseCommit,
    baseCommit,
    buildTip: baseCommit,
    built: [],
    loose: [],
    paths: [],
    remote
  });
  draft.name = name;
  await fetchResolutions(draft);
  const head = `refs/heads/${name}`;
  if (wanted.switches) return perform(workspace, { ...await scriptOf(draft, `checkout -b ${name}`), head }, position);
  const members = series(draft.listed.map(nameOfEntry), 20);
  draft.notes.push(
    `${name} is a new metabranch on ${draft.base}, with ${members || "no members"}. \`metabranch checkout ${name}\` switches to it.`
  );
  if (!members)
    draft.notes.push("For a branch to commit to, use `metabranch commit -b <name>` or `metabranch weave <name>`.");
  return rebuild(draft, `branch ${name}`, position);
}
async function baseOf(workspace, remote, typed, members) {
  const { name, sha } = await baseFromArgument(workspace, typed ?? "HEAD");
  const sibling = name === void 0 ? void 0 : await readMetabranch(workspace, name, sha);
  if (sibling) return sibling;
  const isOnMember = typed === void 0 && name !== void 0 && members.has(name);
  if (name !== void 0 && !isOnMember) return { base: name, baseCommit: sha };
  const base = await workspace.defaultBranch(remote);
  const baseCommit = base !== void 0 && isOnMember ? (await latestOfBase(workspace, { base, remote }))?.sha : sha;
  if (base !== void 0 && baseCommit) return { base, baseCommit };
  const problem = isOnMember ? `${name} is a member, and cannot be the base too.` : "The base has no name.";
  throw misuse(problem, "Name a branch or a tag with --base.");
}
async function checkout(workspace, typed) {
  const position = await requireReady(workspace, "any");
  const name = checkedBranch("The name", typed);
  const [ref, remote] = [`refs/heads/${name}`, await workspace.remoteOf(name)];
  const local = await workspace.commitOf(ref);
  const tracking = `refs/remotes/${remote}/${name}`;
  const warnings = [];
  if (!local)
    await fetchAll(workspace, { name, remote, listed: [] }, "hoped").catch(async (error) => {
      const isOutage = error instanceof Failure && !(error instanceof MissingHistory);
      if (!isOutage || !await workspace.commitOf(tracking)) throw error;
      warnings.push(`${remote} could not be reached, so this is ${name} as it was last fetched.`);
    });
  const tip = local ?? await workspace.commitOf(tracking);
  if (!tip)
    throw misuse(
      `There is no metabranch ${name}, here or on ${remote}.`,
      `Make it with \`metabranch checkout -b ${name} <branch>...\`.`
    );
  const metabranch = await readMetabranch(workspace, name, tip);
  if (!metabranch)
    throw refused(
      `${name} is a plain branch, not a metabranch.`,
      `Use \`git switch ${name}\`. To combine it with others, run \`metabranch checkout -b <name> ${name} <branch>...\`.`
    );
  const script = { title: `checkout ${name}`, steps: [], refs: [], head: ref, warnings };
  if (local) return perform(workspace, script, position);
  if (metabranch.kind === "described" && warnings.length === 0) await fetchPulls(workspace, remote, metabranch.listed);
  const seen = { ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: tip };
  const settings = upstreamSettings(name, remote);
  return perform(workspace, { ...script, refs: [{ ref, to: tip }, seen], settings }, position);
}

// src/cli/everyday/members.ts
function defineMembers(program2) {
  program2.command("checkout").description("switch to a metabranch, or make one with -b").argument("<name>", "the metabranch").argument("[branch...]", `with -b, its members: ${MEMBERS}`).option("-b", "make a new metabranch, and switch to it").option(...BASE).action(
    inClone(({ workspace }, name, members, { b, base }) => {
      if (b) return createMetabranch(workspace, name, { members, base, switches: true });
      if (members.length === 0 && base === void 0) return checkout(workspace, name);
      throw misuse("Members and --base go with -b.", `Run \`metabranch checkout -b ${name} <branch>...\`.`);
    })
  );
  program2.command("add").description("merge more branches into this metabranch").argument("<branch...>", MEMBERS).action(inClone(addMembers));
  program2.command("remove").description("take members out of this metabranch, and keep their branches").argument("<branch...>", "the members' names or short ids").action(inClone(removeMembers));
}

// src/local/reading/landed.ts
async function screen({ workspace, members, name }, base) {
  const present2 = members.flatMap(({ key, branch, sha }) => sha ? [{ key, branch, sha }] : []);
  const merger = await MemberMerger.prepare(workspace.repository, { name, base, members: present2 }, { pending: [] });
  return merger.screenings;
}
async function hasLanded(workspace, name, member, base) {
  const screenings = await screen({ workspace, name, members: [member] }, base);
  return !!member.sha && screenings.get(member.sha)?.outcome?.state === "landed";
}

// src/local/sharing/combining.ts
async function combine(workspace, versions) {
  const { local, tracking, built, published } = versions.heads;
  const upstream = upstreamOf(versions);
  const remote = [.../* @__PURE__ */ new Set([upstream, tracking?.sha, published, built])].filter((id) => id !== void 0);
  const onTopOf = (trunk) => trunk && { trunk, others: [...remote, ...local ? [local] : []].filter((id) => id !== trunk) };
  if (!local || !upstream) return onTopOf(upstream ?? local ?? built);
  if (versions.beyond(local, upstream).some((commit2) => versions.isWithdrawn(commit2))) return onTopOf(upstream);
  const incoming = versions.beyond(upstream, local);
  const left = incoming.filter((commit2) => versions.isLeft(commit2));
  const hasNews = incoming.some((commit2) => versions.isWanted(commit2));
  const isBehind = await isAncestor(workspace.repository, local, upstream);
  if (!hasNews) return onTopOf(isBehind && incoming.length === 0 ? upstream : local);
  const isAsGit = isBehind || left.length === 0 || await isMerelyRebased(workspace, versions, upstream, left);
  return onTopOf(isAsGit ? upstream : local);
}
function upstreamOf(versions) {
  const { tracking, published } = versions.heads;
  if (!tracking || !published) return tracking?.sha ?? published;
  const ahead = versions.beyond(published, tracking.sha);
  const isAhead = ahead.length > 0 && ahead.some((commit2) => versions.isWanted(commit2));
  const isSuperseded = (commit2) => versions.isWithdrawn(commit2) || versions.isLeft(commit2);
  return isAhead && versions.beyond(tracking.sha, published).every(isSuperseded) ? published : tracking.sha;
}
async function isMerelyRebased({ repository }, versions, upstream, left) {
  const { local } = versions.heads;
  const isCopied = (commit2) => commit2.parents.length > 1 || versions.copyOf(commit2, local, upstream)?.message === commit2.message;
  if (!left.every(isCopied)) return false;
  const merger = mergerFor(repository, upstream);
  let tree = await merger.treeOf(upstream);
  for (const commit2 of versions.beyond(local, upstream)) {
    if (commit2.parents.length > 1 || versions.copyOf(commit2, upstream, local)) continue;
    const replayed = await replay(merger, await patchOf(merger, commit2), tree);
    if (replayed.kind === "conflict") return false;
    if (replayed.kind === "applied") tree = replayed.tree;
  }
  return true;
}
async function replaysOf(workspace, versions, { trunk, heads, there }) {
  const { repository } = workspace;
  const replays = [];
  const dissolved = [];
  const placed = new Set(there);
  const handled = new Set(there);
  for (const head of heads) {
    const own = versions.own(head);
    const copies = new Set([...placed].flatMap((commit2) => own.has(commit2) ? [] : versions.changeOf(commit2)));
    const isNeeded = (commit2) => versions.isWanted(commit2) && !copies.has(versions.changeOf(commit2));
    for (const commit2 of versions.graph.firstParents(head).filter((it) => !handled.has(it))) {
      const sides = commit2.parents.slice(1).flatMap((side) => [...versions.own(side)]);
      const brought = [...new Set(sides)].filter((it) => !handled.has(it));
      const isNew = await Promise.all(
        commit2.parents.slice(1).map(async (id) => !await isAncestor(repository, id, trunk))
      );
      const staysMerge = isNew.includes(true) && [...brought, commit2].every(isNeeded) && sides.every((it) => brought.includes(it) || versions.own(trunk).has(it));
      for (const it of (staysMerge ? [commit2] : [...brought, commit2]).filter(isNeeded)) {
        const step = it.parents.length > 1 && !staysMerge ? await amendmentStep(workspace, it) : await pickOf(repository.objects, it);
        if (step) replays.push({ commit: it, step });
        else dissolved.push(it);
      }
      for (const it of [...brought, commit2]) {
        handled.add(it);
        if (isNeeded(it)) placed.add(it);
      }
    }
  }
  return { replays, dissolved };
}
async function amendmentStep({ repository }, merge) {
  const patch = await amendmentOf(mergerFor(repository, merge.id), merge);
  if (patch.from === patch.to) return void 0;
  const step = await pickOf(repository.objects, merge);
  const message = `Changes made in "${subjectOf(merge)}"`;
  return { ...step, parents: step.parents.slice(0, 1), patches: [patch], message, keepsEmpty: false };
}

// src/local/rewriting/autosquash.ts
var PREFIXES = /^(?:(?:fixup|squash|amend)! +)+/;
var ACTIONS = { fixup: "fixup", squash: "squash", amend: "fixup -C" };
function autosquashed(steps) {
  const groups = [];
  for (const [index, step] of steps.entries()) {
    const subject = subjectOf(step);
    const action = Object.entries(ACTIONS).find(([word]) => subject.startsWith(`${word}! `))?.[1];
    const target = action && targetOf2(subject.replace(PREFIXES, ""), steps.slice(0, index));
    const group = groups.find((lines) => lines.some((line) => line.step === target));
    if (action && group) group.push({ action, step });
    else groups.push([{ action: "pick", step }]);
  }
  return groups.flat();
}
function targetOf2(name, earlier) {
  return earlier.find((step) => subjectOf(step) === name) ?? earlier.find(({ original }) => name.length >= 4 && original?.startsWith(name)) ?? earlier.find((step) => subjectOf(step).startsWith(name));
}
function withoutAutosquashSubject({ message }) {
  return PREFIXES.test(message) ? message.replace(/^.*\n*/, "") : message;
}

// src/local/rewriting/todo.ts
var ACTIONS2 = ["pick", "reword", "squash", "fixup", "edit", "drop"];
var HELP = [
  "",
  "# p, pick    keep the commit             r, reword  change its message",
  "# s, squash  fold it into the one above  f, fixup   the same, without its message",
  "# e, edit    stop to amend it            d, drop    leave it out, as does removing its line",
  "# fixup -C   fold it in, and use its message instead; with -c, edit that",
  "#",
  "# Lines may be reordered. Remove everything to stop."
];
async function editHistories(draft, { lists, autosquash }, editor) {
  if (autosquash) await autosquashLoose(draft);
  const own = draft.members.filter(isOwn);
  const twinsOf = ({ tip }) => tip !== void 0 && draft.picks.has(tip) ? own.filter((other) => other.tip === tip) : [];
  const members = own.filter((member) => (twinsOf(member)[0] ?? member) === member);
  for (const group of lists === "one" ? [members] : members.map((member) => [member])) {
    const sections = group.map((member) => ({ member, steps: draft.ownHistory(member), wanted: [] }));
    if (sections.flatMap(listedIn).length === 0) continue;
    const isShown = editor && lists !== "none";
    const folds = sections.flatMap((section) => autosquashed(listedIn(section))).some(({ action }) => action !== "pick");
    if (!isShown && !folds) continue;
    const lines = formatTodo(sections, autosquash);
    const todo = isShown ? await editor.edit("git-rebase-todo", lines, "sequence") : lines.filter((line) => /^[^#]/.test(line));
    await readTodo(draft, todo, sections, editor);
    for (const { member, steps, wanted } of sections) {
      const twins = twinsOf(member);
      for (const { label } of steps) draft.take(label);
      for (const step of wanted) draft.append(member, step, twins);
    }
  }
}
async function autosquashLoose(draft) {
  let above;
  for (const { action, step } of autosquashed(draft.loose)) {
    if (action === "pick" || !above) above = step;
    else await foldInto2(above, draft.take(step.label), action);
  }
}
async function foldInto2(above, step, action, editor) {
  above.patches.push(...step.patches);
  const words = withoutAutosquashSubject(step);
  if (action === "squash") above.message = await edited(`${above.message.trimEnd()}

${words}`, editor);
  if (action === "fixup -C" && words !== "") above.message = words;
  if (action === "fixup -c" && words !== "") above.message = await edited(words, editor);
}
async function edited(message, editor) {
  return editor ? editor.message(message) : message;
}
function listedIn({ steps }) {
  return steps.filter(({ patches }) => patches.length > 0);
}
function idOf({ original, label }) {
  return original ?? label;
}
function formatTodo(sections, autosquash) {
  const merge = sections.flatMap(listedIn).find(({ parents }) => parents.length > 1);
  if (merge)
    throw refused(
      `"${subjectOf(merge)}" is a merge, which the list cannot show.`,
      "Straighten the member first, with `metabranch rebase -r <base>`."
    );
  const picks = (section) => (autosquash ? autosquashed(listedIn(section)) : listedIn(section).map((step) => ({ action: "pick", step }))).map(
    ({ action, step }) => `${action} ${idOf(step).slice(0, 10)} ${printable(subjectOf(step))}`
  );
  const [only, second] = sections;
  if (only && !second) return [...picks(only), "", `# branch ${only.member.branch}`, ...HELP];
  return [
    ...sections.flatMap((section) => [`branch ${section.member.branch}`, ...picks(section)]),
    ...HELP,
    '# A commit that is put under another "branch" line moves to that member.'
  ];
}
async function readTodo(draft, todo, sections, editor) {
  if (todo.length === 0) throw refused("The list is empty.", "Nothing was changed.");
  const listed = sections.flatMap(listedIn);
  let section = sections.length === 1 ? sections[0] : void 0;
  for (const [index, line] of todo.entries()) {
    const [, word = "", flag, argument = ""] = /^(\S*)(?:\s+(-[cC])(?=\s))?\s*(\S*)/.exec(line.trim()) ?? [];
    const bad = (problem) => misuse(`"${line}" ${problem}.`, "Nothing was changed.");
    if (word === "branch") {
      section = sections.find(({ member }) => member.branch === argument);
      if (!section) throw bad("names no member of this list");
      continue;
    }
    const action = ACTIONS2.find((known) => known === word || known[0] === word);
    if (!action) throw bad(`does not start with one of ${ACTIONS2.join(", ")}`);
    const source = argument.length >= 4 && listed.find((step2) => idOf(step2).startsWith(argument));
    if (!source) throw bad("names no commit of this list");
    if (!section) throw bad("is under no branch");
    if (flag && action !== "fixup") throw bad(`has ${flag}, which goes only with fixup`);
    const step = { ...source, label: `line ${index} ${source.label}`, patches: [...source.patches] };
    if (action === "reword") step.message = await edited(step.message, editor);
    if (action === "edit") draft.pauses.add(step.label);
    if (action === "squash" || action === "fixup") {
      const above = section.wanted.at(-1);
      if (!above) throw bad("has no commit above it");
      await foldInto2(above, step, flag ? `${action} ${flag}` : action, editor);
    } else if (action !== "drop") section.wanted.push(step);
  }
}

// src/local/rewriting/rebase.ts
async function rebase({ workspace, editor }, head, flags) {
  const { draft, position } = await openDraft(workspace, flags);
  if (flags.interactive && !editor) throw misuse("-i needs a terminal.", "Run it in one, or set GIT_SEQUENCE_EDITOR.");
  const editsList = flags.interactive || flags.autosquash;
  if (head !== void 0 && !(editsList && isFromHead(head))) await moveBase(draft, head, "as-typed");
  const routes = await reconcile(draft, editor);
  if (flags.recursive) await rebaseMembers(draft);
  if (editsList) {
    const autosquash = flags.autosquash ?? await workspace.isOn("rebase.autoSquash");
    const lists = !flags.interactive ? "none" : flags.recursive ? "each" : "one";
    await editHistories(draft, { lists, autosquash }, editor);
  }
  const expected = flags.interactive ? void 0 : await treeAfterRouting(draft, routes);
  return { ...await rebuild(draft, "rebase", position, { expected }), routes };
}
async function update({ workspace, show: show7 }) {
  const position = await requireReady(workspace, "any");
  const metabranch = await currentMetabranch(workspace);
  await fetchAll(workspace, metabranch, "hoped");
  const draft = await Draft.of(workspace, metabranch);
  await moveBase(draft, metabranch.base, "newest");
  await absorbHandMerges(draft);
  await rebaseMembers(draft);
  const performed = await rebuild(draft, "update", position);
  show7(performed);
  return performed.kind === "done" && updateSubmodules(workspace);
}
async function moveBase(draft, head, prefer) {
  const { workspace } = draft;
  const { remote } = draft.metabranch;
  const isOnlyOnRemote = !await workspace.commitOf(head) && await workspace.commitOf(`${remote}/${head}`);
  const { name, sha } = await baseFromArgument(workspace, isOnlyOnRemote ? `${remote}/${head}` : head);
  if (name === void 0 ? await holdsBuild(draft, sha) : await readMetabranch(workspace, name, sha))
    throw refused(
      `${head} is ${name === void 0 ? "part of " : ""}a metabranch, which is not there to be built on.`,
      "Name the branch that the work is to land in. `metabranch rebase -i` needs no argument."
    );
  draft.base = name ?? draft.base;
  const latest = prefer === "newest" && name !== void 0 && await latestOfBase(workspace, { base: name, remote });
  draft.baseCommit = latest && await isAncestor(workspace.repository, sha, latest.sha) ? latest.sha : sha;
  await warnIfBackwards(draft, head);
  await draft.loadMembers();
}
async function warnIfBackwards(draft, head) {
  const { workspace, metabranch, base, baseCommit } = draft;
  const { repository } = workspace;
  if (await isAncestor(repository, metabranch.baseCommit, baseCommit)) return;
  const upstream = `${metabranch.remote}/${base}`;
  const tracked = await workspace.commitOf(`refs/remotes/${upstream}`);
  if (base !== metabranch.base || !tracked || tracked === baseCommit) return;
  if (!await isAncestor(repository, metabranch.baseCommit, tracked)) return;
  const lost = await listCommits(repository, { tips: [metabranch.baseCommit], not: [baseCommit] });
  draft.warnings.push(
    `The base has gone back by ${counted(lost.length, "commit")}, because ${head} lacks what ${upstream} has. For the latest, run \`metabranch rebase ${upstream}\`.`
  );
}
async function holdsBuild({ workspace, baseCommit, name }, commit2) {
  const above = await listCommits(workspace.repository, { tips: [commit2], not: [baseCommit], firstParent: true });
  return above.some((other) => builtFor(other) === name);
}
async function rebaseMembers(draft) {
  const { repository } = draft.workspace;
  const { baseCommit } = draft;
  const screenings = await screen(draft, baseCommit);
  const isInBase = async (place2) => isObjectId(place2) && await isAncestor(repository, place2, baseCommit);
  const hasBase = async (place2) => isObjectId(place2) && await isAncestor(repository, baseCommit, place2);
  for (const member of draft.members.filter(isOwn)) {
    const { tip, sha } = member;
    const history = draft.history(member);
    if (history.length === 0 && tip !== void 0 && await isInBase(tip)) member.tip = baseCommit;
    const screening = sha && screenings.get(sha);
    const landed = screening?.outcome?.state === "landed" ? sha : screening?.landing?.work;
    for (const step of draft.history({ tip: landed })) draft.take(step.label);
    for (const step of history) {
      const [first, ...merged] = step.parents;
      if (merged.length > 0 && (await Promise.all(merged.map(isInBase))).every(Boolean)) {
        const rest = step.original && await amendmentStep(draft.workspace, await repository.objects.commit(step.original));
        draft.take(step.label);
        if (rest) Object.assign(step, { patches: rest.patches, message: rest.message });
      }
      if (first !== void 0 && !draft.picks.has(first) && !await hasBase(first))
        draft.edit(step.label).parents[0] = baseCommit;
    }
  }
}

// src/cli/everyday/rebase.ts
function defineRebase(program2) {
  program2.command("rebase").description("move loose commits to their members, and rebuild").argument("[head]", "the branch, tag or commit to use as the base from now on").option("-r, --recursive", "also rebase your local members onto the base").option("-i, --interactive", "edit the members' commits in one list, or with -r in a list for each").option("--autosquash", "fold fixup!, squash! and amend! commits into the commits that they name").option("--no-autosquash", "leave those commits as they are, even if rebase.autoSquash is set").option(...AUTOSTASH).option(...NO_AUTOSTASH).option("--continue", "the same as `metabranch resume`").option("--skip", "leave out the commit that has stopped at a conflict, and go on").option("--abort", "the same as `metabranch abort`").action(
    inClone(async (user, head, flags) => {
      if (!flags.continue && !flags.skip && !flags.abort) return rebase(user, head, flags);
      if (head !== void 0 || Object.keys(flags).length > 1)
        throw misuse("--continue, --skip and --abort go alone.", "Leave the rest out.");
      return flags.abort ? showAborted(await abort(user.workspace)) : resume(user.workspace, flags.skip);
    })
  );
}

// src/local/sharing/catching-up.ts
async function compareMembers(draft, sides) {
  const compared = /* @__PURE__ */ new Map();
  for (const member of draft.members.filter(({ isWritable }) => isWritable))
    compared.set(member, await versionsOf(draft.workspace, sides, member));
  return compared;
}
async function catchUp(draft, compared) {
  const size = (versions) => versions.own(versions.heads.local).size;
  const bottomUp = [...compared].sort(([, a], [, b]) => size(a) - size(b));
  const done = [];
  for (const [member, versions] of bottomUp) {
    const combination = await combine(draft.workspace, versions);
    const own = [...versions.own(member.local)].map(({ id }) => id);
    const below = done.findLast(({ member: { local } }) => local && local !== member.local && own.includes(local));
    if (combination) done.push(await apply(draft, member, versions, combination, below));
  }
  warnOfWithdrawn(draft, compared);
}
async function apply(draft, member, versions, { trunk, others }, below) {
  const { branch, local } = member;
  const isBelow = ({ id }) => below?.commits.has(id) === true;
  const onTrunk = { trunk, heads: others, there: versions.own(trunk) };
  let { replays, dissolved } = await replaysOf(draft.workspace, versions, onTrunk);
  const isUnstacked = replays.some(({ commit: commit2 }) => isBelow(commit2)) || [...versions.own(trunk)].some((commit2) => isBelow(commit2) && !below?.intact.has(commit2.id));
  const foundation = isUnstacked ? below?.member.tip : void 0;
  if (foundation) {
    const there = new Set([...versions.graph.commits.values()].filter(isBelow));
    ({ replays, dissolved } = await replaysOf(draft.workspace, versions, { trunk, heads: [trunk, ...others], there }));
  }
  if (!local && replays.length === 0) member.sha = trunk;
  member.tip = foundation ?? trunk;
  for (const { commit: commit2, step } of replays) {
    const label = `${member.key} ${commit2.id}`;
    draft.picks.set(label, { ...step, label, parents: [member.tip, ...step.parents.slice(1)] });
    draft.changed.add(label);
    member.tip = label;
  }
  member.took = [trunk, ...others].filter(
    (head) => head !== local && (head === member.tracking?.sha || versions.beyond(head, local).some((commit2) => !versions.isWithdrawn(commit2)))
  );
  if (member.tip === member.sha && local && local !== trunk)
    draft.refs.push({ ref: `refs/heads/${branch}`, from: local, to: trunk, took: member.took });
  const isOutdated = (commit2) => !!foundation && isBelow(commit2) && !below?.accounted.has(commit2.id);
  for (const commit2 of versions.own(local))
    if (isOutdated(commit2) || dissolved.includes(commit2) || isReplaced(versions, commit2)) draft.leftOut.add(commit2.id);
  const isRewritten = versions.beyond(versions.heads.tracking?.sha, local).some((it) => versions.isLeft(it));
  if (trunk === local && replays.length > 0 && isRewritten)
    draft.notes.push(`${branch}: you have rewritten it, so the remote's new commits went on top of yours`);
  const idsOf = (head) => new Set([...versions.own(head)].map(({ id }) => id));
  const intact = foundation && below ? below.intact : idsOf(trunk);
  return { member, commits: new Set(versions.graph.commits.keys()), intact, accounted: idsOf(local) };
}
function isReplaced(versions, commit2) {
  const { local, tracking, published, built } = versions.heads;
  return versions.isWithdrawn(commit2) || [tracking?.sha, published, built].some((head) => versions.copyOf(commit2, head, local));
}
function warnOfWithdrawn(draft, compared, moved = [...compared.keys()]) {
  const wanted = new Set(
    [...compared.values()].flatMap(
      (versions) => [...versions.graph.commits.values()].filter((commit2) => versions.isWanted(commit2)).map(originOf)
    )
  );
  for (const [{ branch, local }, versions] of [...compared].filter(([member]) => moved.includes(member))) {
    const { tracking, published } = versions.heads;
    for (const commit2 of [...versions.own(local)].filter((it) => !versions.isWithdrawn(it))) {
      const copy = versions.copyOf(commit2, tracking?.sha, local) ?? versions.copyOf(commit2, published, local);
      if (copy && versions.isWanted(copy) && copy.message !== commit2.message)
        draft.warnings.push(
          `${branch} has ${commitNames([copy])} from the remote in place of your ${commitNames([commit2])}, which makes the same change with another message.`
        );
    }
    const gone = [...versions.own(local)].filter(
      (commit2) => commit2.parents.length === 1 && versions.isWithdrawn(commit2) && !wanted.has(originOf(commit2))
    );
    if (gone.length > 0)
      draft.warnings.push(
        `${branch} no longer has ${commitNames(gone)}, which someone has taken off the remote. \`git cherry-pick\` brings a commit back.`
      );
  }
}

// src/local/sharing/unseen.ts
async function unseenOfMembers(workspace, sides, theirs) {
  const { repository } = workspace;
  const { mine, seen, bases } = sides;
  const [staying, all] = [await membersOf(workspace, mine), await membersOf(workspace, theirs)];
  for (const { key, branch, sha } of theirs.built) {
    if (sha === mergedCommitOf(mine, key)) continue;
    const lacking = await listCommits(repository, { tips: [sha], not: [mine.tip, ...bases] });
    const member = staying.find((other) => other.key === key);
    if (lacking.length === 0 || member?.listed.at !== void 0) continue;
    let commits;
    if (member?.isWritable) {
      const versions = await versionsOf(workspace, sides, member);
      commits = versions.wantedBeyond(sha, versions.heads.built).filter(({ id }) => lacking.some((it) => it.id === id));
    } else if (member) {
      commits = member.sha && await isAncestor(repository, sha, member.sha) ? lacking : [];
    } else {
      const { local, tracking } = all.find((other) => other.key === key) ?? {};
      const holders = [local, tracking?.sha, seen?.tip, mine.tip].filter((id) => id !== void 0);
      commits = isPull({ key }) ? [] : await listCommits(repository, { tips: [sha], not: [...holders, ...bases] });
    }
    if (commits.length > 0 && !(member && await hasLanded(workspace, mine.name, { ...member, sha }, mine.baseCommit)))
      return { branch, commits };
  }
  return void 0;
}
async function compareLoose(workspace, { mine, theirs, seen }) {
  const [here, there, were] = [mine.loose, theirs?.loose ?? [], seen?.loose ?? []];
  const changes = await changesOf2(workspace, [...here, ...there, ...were]);
  const isIn = (commit2, list2) => list2.some(({ id }) => (changes.get(id) ?? id) === (changes.get(commit2.id) ?? commit2.id));
  return {
    unseen: there.filter((commit2) => !isIn(commit2, here) && !isIn(commit2, were)),
    kept: there.filter((commit2) => isIn(commit2, here) || !isIn(commit2, were)),
    unsent: here.filter((commit2) => !isIn(commit2, there) && !isIn(commit2, were)),
    withdrawn: here.filter((commit2) => !isIn(commit2, there) && isIn(commit2, were))
  };
}

// src/local/sharing/pulling.ts
async function pull({ workspace }, head, flags) {
  if (head !== void 0 && !flags.recursive)
    throw misuse("A new base goes with -r.", `Run \`metabranch pull -r ${head}\`.`);
  const position = await requireReady(workspace, flags);
  const metabranch = await currentMetabranch(workspace);
  await fetchAll(workspace, metabranch);
  if (!flags.recursive) return perform(workspace, await followRemote(workspace, metabranch), position);
  const draft = await Draft.of(workspace, metabranch);
  if (head !== void 0) await moveBase(draft, head, "newest");
  await absorbHandMerges(draft);
  await catchUp(draft, await compareMembers(draft, await sidesOf(workspace, metabranch)));
  return rebuild(draft, "pull -r", position);
}
async function followRemote(workspace, mine) {
  const { name, remote } = mine;
  const sides = await sidesOf(workspace, mine);
  const { theirs, seen } = sides;
  if (!theirs)
    throw refused(
      `${remote} has no metabranch ${name}.`,
      "Send yours with `metabranch push`, or refresh its members with `metabranch pull -r`."
    );
  if (seen?.tip === theirs.tip && !await unseenOfMembers(workspace, sides, theirs))
    return { title: "pull", steps: [], refs: [] };
  const isDescribed = mine.kind === "described";
  const description = isDescribed ? mergedDescription(seen, mine, theirs) : theirs;
  if (isDescribed) await fetchPulls(workspace, remote, description.listed);
  const loose = await compareLoose(workspace, sides);
  const wasRebased = seen && mine.baseCommit !== seen.baseCommit;
  const hasNewerBase = wasRebased && !await isAncestor(workspace.repository, mine.baseCommit, theirs.baseCommit);
  const draft = await Draft.of(workspace, {
    ...theirs,
    base: description.base,
    baseCommit: hasNewerBase ? mine.baseCommit : theirs.baseCommit,
    listed: description.listed,
    tip: mine.tip,
    loose: [...loose.kept, ...loose.unsent]
  });
  draft.refs.push({ ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: exactly(theirs.tip) });
  const compared = await compareMembers(draft, sides);
  warnOfWithdrawnLoose(draft, loose, compared);
  if (isDescribed) await tellOfFormerMembers(draft, mine, theirs);
  const isTheirs = !hasNewerBase && formatDescription(description) === formatDescription(theirs) && !(isDescribed && loose.kept.length < theirs.loose.length) && ![...compared.values()].some((versions) => hasOwnWork(versions, isDescribed));
  if (isTheirs) return takeAsItIs(draft, theirs.tip, compared, loose);
  await catchUp(draft, compared);
  return scriptOf(draft, "pull");
}
function hasOwnWork(versions, isDescribed) {
  const { tracking, built, published } = versions.heads;
  const isForAction = !isDescribed || !published;
  const onBranch = versions.own(tracking?.sha);
  const isRid = versions.beyond(published, built).some((commit2) => isForAction ? versions.isLeft(commit2) && onBranch.has(commit2) : !versions.isWanted(commit2));
  return isRid || versions.wantedBeyond(built, published).some((commit2) => !(isForAction && onBranch.has(commit2)));
}
async function takeAsItIs(draft, tip, compared, loose) {
  const { workspace } = draft;
  const elsewhere = await checkedOutElsewhere(workspace);
  const following = new Map([...compared].filter(([{ branch }]) => !elsewhere.has(`refs/heads/${branch}`)));
  for (const [member, versions] of following) {
    const { local, published } = versions.heads;
    const mine = versions.beyond(local, published);
    const follows = local && published && local !== published && versions.beyond(published, local).every((commit2) => versions.isWanted(commit2)) && (mine.length > 0 ? mine.every((commit2) => versions.isWithdrawn(commit2) || versions.copyOf(commit2, published, local)) : await isAncestor(workspace.repository, local, published));
    if (!follows) following.delete(member);
    else draft.refs.push({ ref: `refs/heads/${member.branch}`, from: local, to: published });
    for (const commit2 of follows ? mine : []) draft.leftOut.add(commit2.id);
  }
  warnOfWithdrawn(draft, compared, [...following.keys()]);
  const steps = inLine(tip, draft.loose.slice(loose.kept.length));
  const move = { ref: `refs/heads/${draft.name}`, from: draft.metabranch.tip, to: steps.at(-1)?.label ?? tip };
  return { title: "pull", steps, refs: [...draft.refs, move], ...remarksOf(draft, steps) };
}
async function tellOfFormerMembers(draft, mine, theirs) {
  const former = async (side) => (await membersOf(draft.workspace, side)).filter(({ key }) => !draft.members.some((member) => member.key === key));
  for (const { branch, local } of await former(mine))
    draft.notes.push(`${branch}: was removed on ${mine.remote}${local ? ", and your branch keeps its commits" : ""}`);
  for (const member of await former(theirs)) await warnOfBranchless(draft, member, mergedCommitOf(theirs, member.key));
}
function warnOfWithdrawnLoose(draft, { withdrawn, kept }, compared) {
  const elsewhere = [...kept, ...[...compared.values()].flatMap(({ graph }) => [...graph.commits.values()])];
  const gone = withdrawn.filter((commit2) => !elsewhere.some((other) => originOf(other) === originOf(commit2)));
  if (gone.length > 0)
    draft.warnings.push(
      `${draft.name} no longer has ${commitNames(gone)}, which the remote's has lost. \`git cherry-pick\` brings a commit back.`
    );
}
function mergedDescription(common, mine, theirs) {
  const entriesOf = (version) => new Map(version?.listed.map((entry) => [nameOfEntry(entry), entry]));
  const [were, here, there] = [entriesOf(common), entriesOf(mine), entriesOf(theirs)];
  const kept = [...there].flatMap(([name, entry]) => {
    const old = were.get(name);
    if (old && !here.has(name)) return [];
    return old && JSON.stringify(old) === JSON.stringify(entry) ? here.get(name) ?? [] : entry;
  });
  const added = mine.listed.filter((entry) => !were.has(nameOfEntry(entry)) && !there.has(nameOfEntry(entry)));
  return { name: mine.name, base: mine.base === common?.base ? theirs.base : mine.base, listed: [...kept, ...added] };
}

// src/local/sharing/pushing.ts
async function pushMetabranch(workspace, flags) {
  await requireReady(workspace, "any");
  const metabranch = await currentMetabranch(workspace);
  const self = metabranch.kind === "described";
  if (!self && !flags.recursive)
    throw refused(
      `${metabranch.name} is built on the remote, from its members.`,
      "Push those with `metabranch push -r`."
    );
  const what = { self, members: flags.recursive ? void 0 : [], runsHooks: flags.verify };
  const { unpushed, ...pushed } = await push(workspace, metabranch, what);
  const note = (message, advice) => pushed.notes.push({ message, advice });
  const have = `${series(unpushed)} ${unpushed.length > 1 ? "have" : "has"}`;
  if (unpushed.length > 0)
    note(
      `${have} commits that are pushed only as part of ${metabranch.name}.`,
      "`metabranch push -r` pushes the members too."
    );
  if (!self && metabranch.loose.length > 0)
    note("Loose commits are not pushed.", "`metabranch rebase` sends them to their members.");
  return pushed;
}
async function push(workspace, metabranch, what) {
  const { name, remote, tip, buildTip } = metabranch;
  if (what.self && readBuildStep(await workspace.objects.commit(buildTip))?.kind !== "description")
    throw notPushed(`The commit that describes ${name} was amended or reset.`, "Run `metabranch rebase` first.");
  if (what.self) await requireNoMergedBuild(workspace.repository, metabranch);
  const listed = metabranch.listed.filter((entry) => !entry.remote && (what.self || entry.kind !== "pull"));
  await fetchAll(workspace, { ...metabranch, listed });
  const updates = [];
  const unpushed = [];
  for (const member of await membersOf(workspace, metabranch)) {
    const { branch, local, tracking } = member;
    const status = await statusOnRemote(workspace, metabranch, member);
    if (status === "nothing-new") continue;
    if (what.members?.includes(branch) === false) unpushed.push(branch);
    else if (status === "ahead") updates.push({ ref: `refs/heads/${branch}`, from: tracking?.sha, to: local });
    else throw notPushed(`${remote}/${branch} has commits that you do not.`, "Run `metabranch pull -r` first.");
  }
  const theirs = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  if (what.self && theirs !== tip) {
    if (theirs && !await isAncestor(workspace.repository, theirs, tip))
      await requireNothingUnseen(workspace, await sidesOf(workspace, metabranch));
    updates.push({ ref: `refs/heads/${name}`, from: theirs, to: tip });
  }
  const notes = await notesOnLeaving(workspace, metabranch, updates);
  const resolutions = await shareResolutions(workspace, remote);
  const forced = what.self ? [{ ref: describedRef(name), to: buildTip }] : [];
  const { isPushed } = await pushLeased(workspace.git, remote, { updates, forced, branches: what });
  if (!isPushed)
    throw refused(
      "The push was refused, for the reason above.",
      "No branch was moved. If someone else has pushed, run `metabranch pull` first."
    );
  if (what.self) await setRef(workspace.git, seenRef(name), tip);
  return { updates, resolutions, unpushed, notes };
}
function notPushed(problem, advice = "Run `metabranch pull` first.") {
  return refused(problem, `${advice} Nothing was pushed.`);
}
async function requireNoMergedBuild(repository, { name, loose, baseCommit }) {
  for (const { id, parents } of loose) {
    const [mainline = id, ...sides] = parents;
    const brought = await listCommits(repository, { tips: sides, not: [mainline, baseCommit] });
    if (brought.some((commit2) => builtFor(commit2) === name))
      throw notPushed(
        `${shortId(id)} merges another build of ${name}, as \`git pull\` does.`,
        "Undo that merge with `git reset`, and use `metabranch pull`."
      );
  }
}
async function statusOnRemote(workspace, metabranch, member) {
  const { branch, local, tracking } = member;
  if (!local || local === tracking?.sha) return "nothing-new";
  if (!tracking) return await isFinished(workspace, metabranch, member) ? "nothing-new" : "ahead";
  if (await wasOn(workspace, branch, local, tracking.sha)) return "ahead";
  if (await isAncestor(workspace.repository, local, tracking.sha)) return "nothing-new";
  const versions = await versionsOf(workspace, await sidesOf(workspace, metabranch), member);
  return versions.beyond(tracking.sha, local).some((commit2) => versions.isWanted(commit2)) ? "diverged" : "ahead";
}
async function isFinished(workspace, metabranch, member) {
  const { branch } = member;
  if (await workspace.setting(`branch.${branch}.merge`) !== `refs/heads/${branch}`) return false;
  const base = await latestOfBase(workspace, metabranch);
  return !!base && hasLanded(workspace, metabranch.name, member, base.sha);
}
async function requireNothingUnseen(workspace, sides) {
  const { mine, theirs, seen, publication } = sides;
  const there = `${mine.remote}/${mine.name}`;
  if (theirs?.kind !== "described")
    throw notPushed(
      `${mine.remote} has a branch ${mine.name} that is not this metabranch.`,
      "Make yours under another name."
    );
  if (![seen ?? mine, mine].some((known) => formatDescription(theirs) === formatDescription(known)))
    throw notPushed(`The members of ${there} have changed.`);
  const [loose] = (await compareLoose(workspace, sides)).unseen;
  if (loose) throw notPushed(`${there} has the commit ${shortId(loose.id)}, which you do not.`);
  const unseen = await unseenOfMembers(workspace, sides, theirs);
  if (unseen)
    throw notPushed(`${there} has commits of ${unseen.branch} that yours lacks: ${commitNames(unseen.commits)}.`);
  const range = { tips: [theirs.baseCommit], not: [mine.tip, ...seen ? [seen.tip] : []], limit: 1 };
  if (publication?.pushed === theirs.buildTip && (await listCommits(workspace.repository, range)).length > 0)
    throw notPushed(`${there} stands on a newer ${theirs.base} than yours.`);
}
async function notesOnLeaving(workspace, metabranch, updates) {
  const { repository } = workspace;
  const { remote, baseCommit } = metabranch;
  const tipsOf = (side) => updates.flatMap((update2) => update2[side] ?? []);
  if (tipsOf("from").length === 0) return [];
  const tracked = await workspace.refs(`refs/remotes/${remote}/`);
  for (const { ref } of updates) tracked.delete(`refs/remotes/${remote}/${branchOfRef(ref)}`);
  const leaving = await listCommits(repository, { tips: tipsOf("from"), not: [...tipsOf("to"), ...tracked.values()] });
  const isOwn2 = (commit2) => commit2.parents.length === 1 && readBuildStep(commit2)?.kind !== "description";
  if (!leaving.some(isOwn2)) return [];
  const staying = new Set((await listCommits(repository, { tips: tipsOf("to"), not: [baseCommit] })).map(originOf));
  const gone = leaving.filter((commit2) => isOwn2(commit2) && !staying.has(originOf(commit2)));
  return gone.length > 0 ? [{ message: `No branch on ${remote} has ${commitNames(gone.reverse())} any more.`, advice: "" }] : [];
}

// src/local/sharing/review.ts
async function pushMember(workspace, typed, { runsHooks, webUrlOf: webUrlOf2 }) {
  const { draft } = await openDraft(workspace, "any");
  const { metabranch } = draft;
  const { remote, base } = metabranch;
  const member = (await shortIdsOf(draft)).member(typed);
  if (!member?.local)
    throw misuse(`${typed} is not a member with a local branch.`, "`metabranch status` shows the members.");
  const { branch } = member;
  const type = await workspace.setting("metabranch.remoteType") ?? await workspace.setting("loom.remote-type");
  const webUrl = webUrlOf2(await workspace.urlOf(remote) ?? "", type === "github");
  const mayBeGerrit = type === void 0 && !webUrl;
  if (type === "gerrit" || mayBeGerrit && /gerrit/i.test(await textOfHook(workspace.git, "commit-msg")))
    return { isOnGerrit: await pushToGerrit(workspace.git, remote, { branch, base, runsHooks }) };
  const pushed = await push(workspace, metabranch, { self: false, members: [branch], runsHooks });
  const stack = draft.below(member);
  const [below] = stack;
  if (below?.local && !stack.some(({ tracking }) => tracking?.sha === below.sha))
    pushed.notes.push({
      message: `${branch} is stacked on ${below.branch}, whose unpushed commits a review would show too.`,
      advice: `Run \`metabranch push ${below.branch}\`.`
    });
  const against = stack.find(({ tracking }) => tracking)?.branch ?? base;
  return { ...pushed, link: webUrl && compareUrl(webUrl, against, branch) };
}

// src/cli/remote.ts
import { execFile } from "node:child_process";
import { tmpdir as tmpdir2 } from "node:os";
import { promisify } from "node:util";
async function accessTo(remote) {
  const git = gitHere();
  const { env } = git.context;
  const [{ url, pushUrl, folder }, config, here] = await Promise.all([
    locateRemote(git, remote),
    transportConfig(git),
    borrowableObjects(git)
  ]);
  const there = folder === void 0 ? [] : await borrowableObjects(gitIn(git, folder));
  const repository = folder === void 0 ? gitHubRepository(url, env) : void 0;
  const token = repository && (env.GITHUB_TOKEN || env.GH_TOKEN || await tokenFromGh(repository.host));
  return {
    remote: { url, pushUrl, config, token },
    github: !repository ? "absent" : token ? { ...repository, token, fetch: proxiedFetch(process.env) } : "no-token",
    env,
    tempFolder: tmpdir2(),
    borrow: [.../* @__PURE__ */ new Set([...here, ...there])]
  };
}
function gitHubRepository(url, env) {
  const address = url.includes("://") ? url : url.replace(/^([^/]+?):\/?/, "ssh://$1/");
  if (!URL.canParse(address)) return void 0;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const [, owner, repo] = /^\/([^/]+)\/([^/]+?)(?:\.git)?\/?$/.exec(pathname) ?? [];
  const servers = [
    { server: env.GITHUB_SERVER_URL, api: env.GITHUB_API_URL },
    { server: "https://github.com", api: void 0 },
    { server: env.GH_HOST && `https://${env.GH_HOST}`, api: void 0 }
  ];
  for (const { server, api } of servers) {
    if (!server || !URL.canParse(server) || !owner || !repo) continue;
    const known = new URL(server);
    if (protocol.startsWith("http") ? origin !== known.origin : hostname !== known.hostname) continue;
    const isCloud = known.hostname === "github.com" || known.hostname.endsWith(".ghe.com");
    const apiUrl = api || (isCloud ? `https://api.${known.host}` : `${known.origin}/api/v3`);
    return { host: known.host, serverUrl: known.origin, owner, repo, apiUrl };
  }
  return void 0;
}
async function tokenFromGh(host) {
  try {
    const { stdout } = await promisify(execFile)("gh", ["auth", "token", "--hostname", host], { timeout: 1e4 });
    return stdout.trim() || void 0;
  } catch {
    return void 0;
  }
}

// src/cli/everyday/sharing.ts
function defineSharing(program2) {
  program2.command("pull").description("get the remote's version of this metabranch, and keep your unpushed work").argument("[head]", "with -r, the branch, tag or commit to use as the base from now on").option("-r, --recursive", "get each member's new commits instead, and rebuild").addOption(new Option("--rebase").hideHelp()).option(...AUTOSTASH).option(...NO_AUTOSTASH).action(inClone(pull));
  program2.command("push").description("push this metabranch or one member, and your conflict resolutions").argument("[member]", "push only this member, for review").option("-r, --recursive", "push the members' branches too").option("--no-verify", "skip the pre-push hook").action(
    inClone(async ({ workspace }, member, flags) => {
      const pushed = await (member === void 0 ? pushMetabranch(workspace, flags) : pushMember(workspace, member, { runsHooks: flags.verify, webUrlOf }));
      if ("isOnGerrit" in pushed) return pushed.isOnGerrit ? EXIT.done : EXIT.stopped;
      return show(pushed);
    })
  );
}
function show({ updates, resolutions, notes, link }) {
  print(
    ...updates.map(
      ({ ref, from, to }) => `Pushed ${printable(branchOfRef(ref))} ${from ? `${shortId(from)} \u2192 ` : "at "}${shortId(to ?? "")}`
    ),
    ...resolutions > 0 ? [`Shared ${counted(resolutions, "resolution")}`] : [],
    ...updates.length + resolutions === 0 ? ["Everything is up to date."] : [],
    ...link ? [printable(`Open a pull request: ${link}`)] : []
  );
  for (const note of notes) showProblem("note", note);
}
function webUrlOf(url, isGitHub) {
  const host = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)/.exec(url)?.[1];
  const server = /^https?:/.test(url) && URL.canParse(url) ? new URL(url).origin : `https://${host}`;
  const found = gitHubRepository(url, isGitHub ? { GITHUB_SERVER_URL: server } : process.env);
  return found && `${found.serverUrl}/${found.owner}/${found.repo}`;
}

// src/local/metabranches/status.ts
async function statusOf(workspace, withFiles) {
  const { operation } = await readJournal(workspace);
  if (!operation) return overviewOf(await Draft.of(workspace, await currentMetabranch(workspace)), withFiles);
  const { script, stop } = operation;
  const conflicts = await openPaths(workspace.git);
  return { version: 1, stopped: { command: script.title, at: stop?.what ?? null, conflicts } };
}
async function listMetabranches(workspace) {
  const current = await currentRef(workspace.git);
  const metabranches = [];
  for (const [ref, sha] of await workspace.refs("refs/heads/")) {
    const found = await readMetabranch(workspace, branchOfRef(ref), sha);
    if (!found) continue;
    const { name, kind, base, listed } = found;
    metabranches.push({ name, sha, kind, base, members: listed.map(nameOfEntry), isCurrent: ref === current });
  }
  return metabranches;
}
async function overviewOf(draft, withFiles) {
  const { workspace, metabranch } = draft;
  const { repository } = workspace;
  const ids = await shortIdsOf(draft);
  const latest = await latestOfBase(workspace, metabranch);
  const newest = latest?.sha ?? metabranch.baseCommit;
  const screenings = await screen(draft, newest);
  const stateOf = async ({ key, sha }) => {
    if (!sha) return "missing";
    const merged = mergedCommitOf(metabranch, key);
    const { outcome } = screenings.get(sha) ?? {};
    if (outcome?.state !== "landed") return merged === sha ? "included" : "moved";
    if (merged || outcome.reason === "changes-in-base") return "landed";
    const line = await listCommits(repository, { tips: [newest], not: [sha], firstParent: true });
    return (line.at(-1)?.parents[0] ?? sha) === sha ? "empty" : "landed";
  };
  const distance = async (local, remote) => ({
    ahead: await countAhead(repository, local, remote),
    behind: await countAhead(repository, remote, local)
  });
  const members = [];
  for (const member of draft.members) {
    const { branch, sha, local, tracking } = member;
    const commits = [];
    for (const { original } of draft.ownHistory(member).toReversed())
      if (original) commits.push(await commitView(draft, ids, original, withFiles));
    members.push({
      id: ids.of(member),
      branch,
      sha: sha ?? null,
      state: await stateOf(member),
      isLocal: local !== void 0,
      stackedOn: draft.below(member)[0]?.branch ?? null,
      remote: local && tracking ? await distance(local, tracking.sha) : null,
      commits
    });
  }
  const loose = [];
  for (const { id } of metabranch.loose.toReversed()) loose.push(await commitView(draft, ids, id, withFiles));
  const base = await workspace.objects.commit(metabranch.baseCommit);
  return {
    version: 1,
    name: metabranch.name,
    kind: metabranch.kind,
    sha: metabranch.tip,
    base: {
      ref: latest?.name ?? metabranch.base,
      sha: metabranch.baseCommit,
      subject: subjectOf(base),
      date: new Date(base.committer.time * 1e3).toISOString().slice(0, 10),
      newCommits: latest ? await countAhead(repository, latest.sha, metabranch.baseCommit) : 0
    },
    changes: ids.changes.map(({ path, status }) => ({ id: ids.of(path), status, path: readable(path) })),
    loose,
    members
  };
}
async function commitView(draft, ids, sha, withFiles) {
  const id = ids.ofCommit(sha);
  const files = withFiles ? await changesOfCommit(draft.workspace.repository, sha) : void 0;
  return {
    id,
    sha,
    subject: subjectOf(await draft.workspace.objects.commit(sha)),
    files: files?.map(({ path, before, after }, index) => ({
      id: `${id}:${index}`,
      status: !before ? "A" : after ? "M" : "D",
      path: readable(path)
    }))
  };
}

// src/report/overview.ts
var STATES = {
  included: "",
  moved: "moved since the last rebuild",
  empty: "no commits yet",
  landed: "landed",
  missing: "missing"
};
function drawOverview({ base, changes, loose, members }, paint) {
  const id = (text) => paint.blue(paint.underline(text));
  const file = (rail, { id: short, status, path }) => `${rail}${id(short)} ${status} ${printable(path)}`;
  const commit2 = (rail, { id: short, sha: sha2, subject: subject2, files = [] }) => {
    const rest = paint.dim(shortId(sha2).slice(short.length));
    return [
      `${rail}${paint.green("\u25CF")}   ${id(short)}${rest} ${printable(subject2)}`,
      ...files.map((entry) => file(`${rail}\u250A     `, entry))
    ];
  };
  const heading = (corner, member) => {
    const { ahead = 0, behind = 0 } = member.remote ?? {};
    const remarks = [
      STATES[member.state],
      !member.isLocal && member.sha && "remote",
      ahead > 0 && `${ahead} to push`,
      behind > 0 && `${behind} to pull`
    ].filter(Boolean);
    const name = paint.bold(paint.green(printable(member.branch)));
    const remark2 = remarks.length > 0 ? paint.yellow(` (${remarks.join(", ")})`) : "";
    return `\u2502${corner}\u2500 ${id(member.id)} [${name}]${remark2}`;
  };
  const drawStack = (stack) => {
    const lines = [];
    for (const [index, member] of stack.entries()) {
      const [above, below] = [stack[index - 1], stack[index + 1]];
      if (above && above.sha !== member.sha) lines.push("\u2502\u2502");
      lines.push(heading(above ? "\u251C" : "\u256D", member));
      if (below?.sha !== member.sha) lines.push(...member.commits.flatMap((entry) => commit2("\u2502", entry)));
    }
    const stackedOn = stack.at(-1)?.stackedOn;
    return [...lines, `\u251C\u256F${stackedOn ? paint.dim(` on ${printable(stackedOn)}`) : ""}`, "\u2502"];
  };
  const sha = paint.dim(shortId(base.sha));
  const ref = `[${paint.cyan(printable(base.ref))}]`;
  const subject = printable(base.subject);
  return [
    ...changes.length > 0 ? [`\u256D\u2500 ${id("zz")} [local changes]`, ...changes.map((entry) => file("\u2502   ", entry)), "\u2502"] : [],
    ...loose.length > 0 ? [...loose.flatMap((entry) => commit2("", entry)), "\u2502"] : [],
    ...stacksOf(members).flatMap(drawStack),
    ...base.newCommits === 0 ? [`\u25CF ${sha} (upstream) ${ref} ${subject}`] : [`\u2502\u25CF  ${ref} \u23EB ${counted(base.newCommits, "new commit")}`, `\u251C\u256F ${sha} (common base) ${base.date} ${subject}`]
  ];
}
function stacksOf(members) {
  const left = members.toReversed();
  const stacks = [];
  const withTwins = (member) => left.filter((other) => other === member || other.sha === member.sha && other.commits.length > 0);
  const isTop = (member) => !left.some((other) => withTwins(member).some(({ branch }) => branch === other.stackedOn));
  for (let top = left.find(isTop); top; top = left.find(isTop)) {
    const stack = [];
    const next = () => left.find(({ branch }) => branch === stack.at(-1)?.stackedOn);
    for (let member = top; member; member = next()) {
      const level = withTwins(member);
      stack.push(...level);
      for (const drawn of level) left.splice(left.indexOf(drawn), 1);
    }
    stacks.push(stack);
  }
  return stacks;
}

// src/cli/everyday/status.ts
function defineStatus(program2) {
  program2.command("status", { isDefault: true }).description("show the members, their commits and your changes (the default)").option("-f, --files", "show each commit's files").option("--json", "print it as JSON").allowExcessArguments().hook("preAction", ({ args: [typed] }) => {
    if (typed === void 0) return;
    const known = program2.commands.map((command) => command.name());
    throw misuse(`There is no command "${typed}".`, `${didYouMean(typed, known)}\`metabranch --help\` lists them.`);
  }).action(
    inClone(
      async ({ workspace }, { files = false, json = false }) => show2(await statusOf(workspace, files), json)
    )
  );
}
function show2(status, json) {
  if (json) printJson(status);
  else if ("stopped" in status) {
    const { command, at, conflicts } = status.stopped;
    print(
      `\`metabranch ${printable(command)}\` ${at === null ? "was interrupted" : `is stopped at ${printable(at)}`}.`,
      ...conflicts.map((path) => `  ${printable(path)}`),
      "Run `metabranch resume` or `metabranch abort`."
    );
  } else print(...drawOverview(status, paintFor(process.stdout)));
}

// src/local/rewriting/absorb.ts
async function absorb(user, files, flags) {
  const { draft, ids, position } = await openHistory(user);
  const only = files.length > 0 ? await ids.paths(files) : void 0;
  const tree = await absorbHunks(draft, position.files, only, user);
  if (tree) return flags.dryRun ? void 0 : conserve(draft, "absorb", position, tree);
  return user.say("No change belongs to exactly one commit.");
}
async function absorbHunks(draft, files, only, { say }) {
  const { repository, objects } = draft.workspace;
  const { tip, baseCommit, kind } = draft.metabranch;
  const head = await draft.headTree();
  const merger = mergerFor(repository, baseCommit);
  const plain = draft.writableSteps().filter(({ parents }) => parents.length === 1);
  const writable = new Set(plain.map(({ label }) => label));
  const absorbed = /* @__PURE__ */ new Map();
  for (const { path, before, after } of await changesBetweenTrees(repository, head, files)) {
    if (only && !only.includes(path) || kind === "described" && path === pathFromText(DESCRIPTION_PATH)) continue;
    const [old, edited3] = isFile(before) && isFile(after) ? [await readText(objects, before.id), await readText(objects, after.id)] : [];
    if (!before || !after || old === void 0 || edited3 === void 0 || (old + edited3).includes("\0")) {
      say(`${readable(path)}:1 stays uncommitted`);
      continue;
    }
    const ranges = await changedLines(repository, before.id, after.id);
    const [oldLines, newLines] = [linesOf(old), linesOf(edited3)];
    const entryWith = async (chosen) => {
      let lines = oldLines;
      for (const { from, to, replacement } of chosen.toReversed())
        lines = [...lines.slice(0, from), ...newLines.slice(replacement.from, replacement.to), ...lines.slice(to)];
      return { mode: before.mode, id: await writeText(objects, lines.join("")) };
    };
    const taken = [];
    for (const range of ranges) {
      const [id, another] = new Set(await lineOrigins(repository, { base: baseCommit, at: tip, path }, [range]));
      const commit2 = id && !another && writable.has(id) ? await objects.commit(id) : void 0;
      const patch = commit2 && {
        from: head,
        to: await editTree(objects, head, /* @__PURE__ */ new Map([[path, await entryWith([range])]]))
      };
      const fits = commit2 && patch && (await replay(merger, patch, commit2.tree)).kind === "applied";
      if (fits) draft.edit(commit2.id).patches.push(patch);
      if (fits) taken.push(range);
      const fate = fits ? `\u2192 ${shortId(commit2.id)} ${subjectOf(commit2)}` : "stays uncommitted";
      say(`${readable(path)}:${range.replacement.from + 1} ${fate}`);
    }
    if (taken.length > 0) absorbed.set(path, await entryWith(taken));
  }
  return absorbed.size > 0 ? editTree(objects, head, absorbed) : void 0;
}

// src/local/rewriting/drop.ts
async function drop(user, typed) {
  const { draft, ids, position } = await openHistory(user);
  const target = await ids.find(typed);
  if (target.kind === "commit") dropCommit(draft, target.commit);
  else if (target.kind === "member") {
    requireOwnList(draft);
    dropMember(draft, target.member);
  } else throw misuse(`${typed} is not a commit or a member.`, "To discard a file's changes, use `git restore`.");
  return rebuild(draft, `drop ${typed}`, position);
}
function dropCommit(draft, commit2) {
  const labelsOf = (member) => draft.ownHistory(member).map(({ label }) => label);
  const [owner, another] = draft.members.filter((member) => labelsOf(member).join() === commit2);
  if (owner && !another && isOwn(owner) && owner.listed.kind === "branch" && draft.metabranch.kind === "described")
    dropMember(draft, owner);
  else takeCommit(draft, commit2);
}
function dropMember(draft, member) {
  if (member.listed.kind === "glob" && member.tracking)
    throw refused(`${member.branch} is on the remote, and a member through a glob.`, "Remove the glob instead.");
  const shared = new Set(
    draft.members.filter((other) => other !== member && !draft.below(other).includes(member)).flatMap((other) => draft.history(other))
  );
  for (const step of draft.history(member)) if (!shared.has(step)) draft.take(step.label);
  if (member.listed.kind !== "glob") draft.listed = draft.listed.filter((entry) => entry !== member.listed);
  draft.members = draft.members.filter((other) => other !== member);
  if (isOwn(member)) draft.refs.push({ ref: `refs/heads/${member.branch}`, from: member.local });
}

// src/local/rewriting/fold.ts
async function fold(user, typed) {
  const { draft, ids, position } = await openHistory(user);
  const named2 = [];
  for (const argument of typed) named2.push(await ids.find(argument));
  const [sources, target] = [named2.slice(0, -1), named2.at(-1)];
  const unfit = misuse(
    `There is no way to fold ${typed.slice(0, -1).join(", ") || "nothing"} into ${typed.at(-1)}.`,
    "`metabranch fold --help` lists the forms."
  );
  if (!target || sources.length === 0) throw unfit;
  if (sources.every(({ kind }) => kind === "file" || kind === "work-tree") && target.kind === "commit") {
    const paths = await ids.paths(typed.slice(0, -1));
    const files = await filesWith(user.workspace, paths);
    return conserve(draft, "fold", { ...position, files }, await amend(draft, target.commit, files, paths));
  }
  const given = [];
  for (const source of inHistoryOrder(draft, sources)) {
    if ("commit" in source) await requireBuilt(draft, source.commit);
    if (source.kind === "commit" && target.kind === "commit") await squash(draft, source.commit, target.commit);
    else if (source.kind === "commit" && target.kind === "member")
      draft.append(target.member, takeCommit(draft, source.commit));
    else if (source.kind === "commit" && target.kind === "work-tree")
      given.push(...takeCommit(draft, source.commit).patches);
    else if (source.kind === "commit-file" && target.kind === "work-tree")
      given.push(await takeFile(draft, source.commit, source.index));
    else if (source.kind === "commit-file" && target.kind === "commit") {
      await moveFile(draft, source.commit, await takeFile(draft, source.commit, source.index), target.commit);
    } else throw unfit;
  }
  return conserve(draft, "fold", position, given.length > 0 ? await without(draft, given) : void 0);
}
function inHistoryOrder(draft, sources) {
  const order = [...draft.allHistory(), ...draft.loose].map(({ label }) => label);
  const whole = sources.flatMap((source) => source.kind === "commit" ? [source.commit] : []);
  const place2 = (source) => "commit" in source ? order.indexOf(source.commit) : -1;
  return [...new Map(sources.map((source) => [JSON.stringify(source), source])).values()].filter((source) => source.kind !== "commit-file" || !whole.includes(source.commit)).sort((a, b) => place2(a) - place2(b));
}
async function amend(draft, commit2, files, paths) {
  const from = await draft.headTree();
  const patch = await draft.withoutDescription({
    from,
    to: await withPathsOf(draft.workspace.objects, from, files, paths)
  });
  if (patch.to === from)
    throw refused(
      "Those files have no changes that a commit can take.",
      "`metabranch status` lists the changed files."
    );
  editable(draft, commit2).patches.push(patch);
  return patch.to;
}
async function squash(draft, source, target) {
  if (await isAncestor(draft.workspace.repository, source, target))
    throw misuse(
      `${shortId(source)} is not newer than ${shortId(target)}.`,
      "Name the newer commit first, and the one to fold it into last."
    );
  const { patches } = takeCommit(draft, source);
  editable(draft, target).patches.push(...patches);
}
async function takeFile(draft, commit2, index) {
  const change = (await changesOfCommit(draft.workspace.repository, commit2))[index];
  if (!change) throw misuse(`${shortId(commit2)} has no file ${index}.`, "`metabranch status -f` numbers them, from 0.");
  const step = editable(draft, commit2);
  const [own, ...more] = step.patches;
  const { from, to } = present(own, "the commit's own change");
  const without2 = await editTree(draft.workspace.objects, to, /* @__PURE__ */ new Map([[change.path, change.before]]));
  step.patches = [{ from, to: without2 }, ...more];
  return { from: without2, to };
}
async function moveFile(draft, source, patch, target) {
  if (source === target) throw misuse("The file is in that commit already.", "Name another commit.");
  const { patches } = editable(draft, target);
  const own = await draft.workspace.treeOf(target);
  const isOlder = await isAncestor(draft.workspace.repository, source, target);
  const ownPlace = patches.findIndex(({ to }) => to === own);
  patches.splice(isOlder ? Math.max(ownPlace, 0) : patches.length, 0, patch);
}
async function without(draft, patches) {
  const merger = mergerFor(draft.workspace.repository, draft.baseCommit);
  let tree = await draft.headTree();
  for (const { from, to } of patches.toReversed()) {
    const undone = await replay(merger, { from: to, to: from }, tree);
    if (undone.kind !== "applied" && from !== to)
      throw refused(
        "Later commits build on that change, or the build does not have it yet.",
        "Take those out first, or run `metabranch rebase`."
      );
    if (undone.kind === "applied") tree = undone.tree;
  }
  return tree;
}

// src/local/rewriting/reword.ts
async function reword(user, typed, { message: text }) {
  const { draft, ids, position } = await openHistory(user);
  const target = await ids.find(typed);
  const ask3 = () => {
    if (user.editor) return user.editor;
    throw misuse("There is no new text, and no terminal to ask in.", "Pass it with -m.");
  };
  if (target.kind === "member") {
    const lines = [target.member.branch, "", "# The branch's new name."];
    const name = text ?? (await ask3().edit("BRANCH_NAME", lines))[0] ?? "";
    await renameMember(draft, target.member, await newBranchName(draft, name.trim()));
  } else if (target.kind === "commit") {
    const step = draft.edit(target.commit);
    step.message = text === void 0 ? await ask3().message(step.message) : await checkedMessage(user.workspace, text);
  } else throw misuse(`${typed} is not a commit or a member.`, "`metabranch status` shows them.");
  return conserve(draft, "reword", position);
}
async function renameMember(draft, member, name) {
  const { branch, local, listed } = member;
  if (!local || listed.kind !== "branch")
    throw refused(
      `${branch} is not a local branch that is listed by name.`,
      listed.kind === "branch" && member.isWritable && member.tracking ? `Make it one first, with \`git branch ${branch} ${member.tracking.ref}\`.` : "Only those can be renamed here."
    );
  draft.refs.push({ ref: `refs/heads/${branch}`, from: local }, { ref: `refs/heads/${name}`, to: local });
  for (const key of ["remote", "merge", "description"]) {
    const value = await draft.workspace.setting(`branch.${branch}.${key}`);
    if (value !== void 0) draft.settings.push([`branch.${name}.${key}`, value]);
  }
  const [mergeFix, fixup] = [`refs/merge-fix/${branch}`, await draft.workspace.commitOf(`refs/merge-fix/${branch}`)];
  if (fixup && !listed.fixup) {
    draft.refs.push({ ref: mergeFix, from: fixup }, { ref: `refs/merge-fix/${name}`, to: fixup });
    member.listed = { ...listed, fixup: mergeFix };
  }
  draft.listed = draft.listed.map((entry) => entry === listed ? { ...listed, name } : entry);
  Object.assign(member, { key: branchKey(name), branch: name });
}

// src/local/rewriting/weave.ts
async function weave(user, name, typed) {
  const { draft, ids, position } = await openHistory(user);
  const last = typed === void 0 ? void 0 : await ids.commit(typed);
  const member = draft.newMember(await newBranchName(draft, name));
  if (last && draft.picks.has(last)) member.tip = last;
  const count = last === void 0 ? draft.loose.length : draft.loose.findIndex(({ label }) => label === last) + 1;
  const steps = draft.loose.slice(0, count).map(({ label }) => draft.take(label));
  for (const step of steps) draft.append(member, step);
  return conserve(draft, `weave ${name}`, position);
}

// src/cli/history.ts
var FOLD_FORMS = `
Forms:
  fold <file>... <commit>        amend the files into the commit
  fold <commit> <older commit>   squash the first into the second
  fold <commit> <member>         move the commit to that branch
  fold <commit> zz               uncommit it, keeping its changes
  fold <commit>:<n> zz           uncommit one file; \`status -f\` shows each <n>
  fold <commit>:<n> <commit>     move that file's change to another commit`;
function defineHistory(program2) {
  program2.command("fold").description("amend files into a commit, or squash, move or uncommit a commit").argument("<what...>", "what to move, then where to; see the forms below").addHelpText("after", FOLD_FORMS).action(inClone(fold));
  program2.command("absorb").description("amend each changed hunk into the commit that wrote those lines").argument("[files...]", "absorb only the changes in these files").option("-n, --dry-run", "only show which commit each hunk would go to").action(inClone(absorb));
  program2.command("reword").description("change a commit's message, or rename a member").argument("<target>", "a commit or a member").option("-m, --message <text>", "the commit's new message, or the member's new name").action(inClone(reword));
  program2.command("drop").description("delete a commit, or a member's branch with its commits").argument("<target>", "a commit or a member; dropping a member's only commit deletes its branch too").action(inClone(drop));
  program2.command("weave").description("move loose commits to a new branch, and make that a member").argument("<name>", "the new branch").argument("[commit]", "the last commit to move; by default all loose commits are moved").action(inClone(weave));
  program2.command("update").description("fetch, and rebase your local members onto the base's latest commit").action(inClone(async (user) => await update(user) ? EXIT.done : EXIT.stopped));
}

// src/cli/more/branch.ts
function defineBranch(program2) {
  const ending = new Option(
    "-t, --target <commit>",
    "make no metabranch, but a new member that ends at this commit, as `weave` does"
  );
  program2.command("branch").description("list the metabranches, or make one without switching to it").argument("[name]", "the metabranch to make").argument("[branch...]", `its members: ${MEMBERS}`).option(...BASE).addOption(ending.conflicts("base")).option("--json", "print the list as JSON").action(
    inClone(async (user, name, members, { base, target, json }) => {
      if (target !== void 0) {
        if (name !== void 0 && members.length === 0) return weave(user, name, target);
        throw misuse("-t takes one name, and no members.", "Run `metabranch branch <name> -t <commit>`.");
      }
      if (name === void 0) return showList(await listMetabranches(user.workspace), json);
      return createMetabranch(user.workspace, name, { members, base, switches: false });
    })
  );
}
function showList(metabranches, asJson = false) {
  const paint = paintFor(process.stdout);
  if (asJson) printJson({ version: 1, metabranches });
  else if (metabranches.length === 0) remark("There is no metabranch here yet. `metabranch checkout -b` makes one.");
  for (const { name, sha, base, members, isCurrent } of asJson ? [] : metabranches) {
    const recipe = paint.dim(printable(`${shortId(sha)} ${[base, ...members].join(" + ")}`));
    print(isCurrent ? `* ${paint.green(printable(name))} ${recipe}` : `  ${printable(name)} ${recipe}`);
  }
}

// src/cli/more/completion.ts
var COMPLETION_SCRIPTS = {
  bash: `_metabranch() {
  COMPREPLY=()
  local word
  while IFS= read -r word; do COMPREPLY+=("$(printf %q "$word")"); done \\
    < <(metabranch complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _metabranch metabranch`,
  zsh: `#compdef metabranch
_metabranch() {
  local -a found
  found=(\${(f)"$(metabranch complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#found} )); then compadd -a found; else _files; fi
}
if [ "$funcstack[1]" = _metabranch ]; then _metabranch; else compdef _metabranch metabranch; fi`,
  fish: `function __metabranch_complete
  set -l current (commandline -ct)
  metabranch complete -- (commandline -opc)[2..] "$current" 2>/dev/null
end
complete -c metabranch -f -a '(__metabranch_complete)'
complete -c metabranch -F -n '__fish_seen_subcommand_from commit fold absorb check'`,
  // Older PowerShell drops an empty argument, so a space stands for it.
  powershell: `Register-ArgumentCompleter -Native -CommandName metabranch -ScriptBlock {
  param($current, $ast, $cursor)
  $words = @($ast.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.StartOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  if ($current -eq '') { $words += ' ' }
  metabranch complete '--' @words 2>$null | ForEach-Object {
    $text = if ($_ -match '^[\\w./-]+$') { $_ } else { "'" + $_.Replace("'", "''") + "'" }
    [System.Management.Automation.CompletionResult]::new($text, $_, 'ParameterValue', $_)
  }
}`
};
function defineCompletion(program2) {
  program2.command("completion").description("print a shell's completion script").addArgument(new Argument("<shell>").choices(Object.keys(COMPLETION_SCRIPTS))).action((name) => print(COMPLETION_SCRIPTS[name]));
  program2.command("complete", { hidden: true }).argument("[words...]").action((words) => complete(program2, words));
}
async function complete(program2, words) {
  const current = words.at(-1)?.trim() ?? "";
  const command = words.slice(0, -1).reduce((parent, word) => parent.commands.find((child) => child.name() === word) ?? parent, program2);
  print(...(await candidatesFor(command, words.at(-2), current)).filter((word) => word.startsWith(current)));
}
async function candidatesFor(command, previous, current) {
  const help = command.createHelp();
  if (current.startsWith("-")) return help.visibleOptions(command).flatMap(({ long, short }) => long ?? short ?? []);
  const option = command.options.find(({ long, short }) => previous !== void 0 && [long, short].includes(previous));
  if (option?.required) return /<(branch|ref)>/.test(option.flags) ? branchNames() : [];
  if (command.commands.length > 0) return help.visibleCommands(command).map((child) => child.name());
  const [argument] = command.registeredArguments;
  if (!argument || argument.name().startsWith("file")) return [];
  return argument.argChoices ?? branchNames();
}
async function branchNames() {
  const branches = await unlessRejected(allBranches(gitHere())) ?? [];
  return [...new Set(branches.map(({ branch }) => branch))].sort();
}

// src/cli/recovery.ts
function defineRecovery(program2) {
  program2.command("resume").description("go on with the stopped command, once you have resolved its conflict").action(inClone(({ workspace }) => resume(workspace)));
  program2.command("abort").description("put everything back as it was before the stopped command").action(inClone(async ({ workspace }) => showAborted(await abort(workspace))));
  program2.command("undo").description("take back the last finished command, but not a push").action(inClone(async ({ workspace, say }) => say(`Undid \`metabranch ${await undo(workspace)}\`.`)));
}

// src/cli/team/build.ts
import { readFile as readFile4 } from "node:fs/promises";

// src/run/from-clone.ts
async function runFromClone(options, { git, remote, remark: remark2 }) {
  if (!await commitOf(git, UNSHARED_REF)) return run(options);
  if (options.dryRun) return run({ ...options, unshared: await Workspace.use(git, unsharedStore) });
  const count = await Workspace.use(git, (workspace) => shareResolutions(workspace, remote));
  remark2(`Shared ${counted(count, "resolution")} from this clone.`);
  return run(options);
}

// src/cli/team/build.ts
function defineBuild(program2) {
  program2.command("build").description("do the Action's job: build metabranches from the remote's branches").argument("[name]", "build only this metabranch").argument(
    "[branch...]",
    "its members, instead of those in .metabranch.yaml: branches, patterns such as 'team/*', or pull requests such as '#12'"
  ).option("--base <ref>", "the branch or tag to build on").option(...REMOTE).option(...CONFIG).option("--committer <identity>", "`Name <email>` for the merge commits").option("--signing-key <file>", "sign the commits with this private SSH key").option("--verify <command>", "test each build with this command, and leave out the members that break it").option("--verify-timeout <minutes>", `the time limit for one run of that command (default: ${VERIFY_MINUTES})`).option("--no-verify", "push without testing, even if the last build was tested with --verify").option("--push", "push the result; without this, only show what would happen").option("--json", "print the result as JSON").action(exiting(build));
}
async function build(name, branches, flags) {
  const settings = {
    ...selection(name, branches, flags.base),
    configPath: checkedConfigPath("--config", flags.config),
    committer: checkedCommitter("--committer", flags.committer),
    verify: checkedVerify("--verify-timeout", flags.verify || void 0, flags.verifyTimeout),
    signer: flags.signingKey ? await signerOf("--signing-key", await readFile4(flags.signingKey, "utf8")) : void 0,
    keepsVerified: flags.verify !== false,
    dryRun: !flags.push
  };
  const access = await accessTo(flags.remote);
  const report = await withProgress(
    (progress) => runFromClone(
      { ...settings, ...access, whenReadOnly: "fail", progress },
      { git: gitHere(), remote: flags.remote, remark }
    )
  );
  if (flags.json) printJson(resultOf(report));
  else print(...terminalReport(report, paintFor(process.stdout)));
  if (access.github === "no-token" && !flags.push && branches.length === 0) {
    showProblem("warning", {
      message: "There is no token, so labels were not read.",
      advice: "Set GITHUB_TOKEN, or run `gh auth login`."
    });
  }
  return conclude(report);
}
function selection(name, branches, base) {
  if (name === void 0) {
    if (base === void 0) return {};
    throw misuse("--base needs the name of a metabranch.", "Run `metabranch build <name> <branch>... --base <ref>`.");
  }
  const checked = checkedBranch("The metabranch's name", name);
  if (branches.length === 0 && base === void 0) return { only: [checked] };
  const members = branches.length > 0 ? { ...membersIn(branches), labels: [] } : {};
  return { given: { name: checked, base: base && checkedBranch("--base", base), ...members } };
}
function conclude(report) {
  const { metabranches, problems, warnings } = report;
  for (const problem of problems) showProblem("error", problem);
  for (const { outcome, status } of metabranches) {
    if (status.hold) showProblem(outcome === "held" || outcome === "failed" ? "error" : "note", status.hold);
  }
  for (const warning of warnings) showProblem("warning", warning);
  if (metabranches.length + problems.length === 0) {
    remark(
      "No metabranch is defined on the default branch. Run `metabranch init`, or name one: metabranch build <name> <branch>..."
    );
  } else if (report.dryRun && metabranches.some(({ outcome }) => isChange(outcome))) {
    remark("Nothing was written. Add --push to publish.");
  }
  const all = [...problems, ...metabranches.flatMap(({ status }) => status.hold ?? [])];
  return all.some(({ reason }) => reason === "bad-recipe") ? EXIT.usage : hasFailed(report) ? EXIT.stopped : EXIT.done;
}

// src/local/resolutions/managing.ts
import { join as join11 } from "node:path";

// src/resolutions/rr-cache.ts
import { existsSync as existsSync7 } from "node:fs";
import { appendFile, mkdir as mkdir3, readdir, readFile as readFile5, writeFile as writeFile5 } from "node:fs/promises";
import { join as join10 } from "node:path";
async function variantsIn(folder) {
  const names = existsSync7(folder) ? await readdir(folder) : [];
  const variants = [];
  for (const suffix of names.flatMap((name) => /^preimage(|\.\d+)$/.exec(name)?.[1] ?? []).sort()) {
    const read = (image) => readFile5(join10(folder, image + suffix), "latin1");
    const preimage = await read("preimage");
    const postimage = names.includes(`postimage${suffix}`) ? await read("postimage") : void 0;
    variants.push({ suffix, preimage, postimage });
  }
  return variants;
}
var EXPORTS = "metabranch-exports";
async function exportTest(cache) {
  const file = join10(cache, EXPORTS);
  const digests = new Set(existsSync7(file) ? (await readFile5(file, "utf8")).split("\n") : []);
  return ({ preimage, postimage }) => digests.has(digest([preimage, postimage]));
}
async function importResolutions(repository, cache, provenance) {
  const { objects } = repository;
  const resolutions = [];
  const isExport = await exportTest(cache);
  for (const conflictId of (existsSync7(cache) ? await readdir(cache) : []).filter(isObjectId).sort()) {
    for (const { preimage, postimage: resolved } of await variantsIn(join10(cache, conflictId))) {
      if (resolved === void 0 || isExport({ preimage, postimage: resolved })) continue;
      const text = parseBare(preimage);
      if (addsMarkers(resolved, text ? [...text.merged, ...text.hunks.flatMap(Object.values)] : [])) continue;
      const postimage = await writeText(objects, resolved);
      const byHunk = text !== void 0 && (await align(repository, text, resolved))?.bare === resolved;
      const hunks = text ? (await formOf(objects, text, postimage, byHunk)).hunks : [];
      const forms = [{ conflictId, preimage: await writeText(objects, preimage), hunks }];
      resolutions.push({ ...named({ kind: "text", forms, postimage }, provenance), members: [] });
    }
  }
  return resolutions;
}
async function exportResolutions(merger, cache, resolutions) {
  const isExport = await exportTest(cache);
  const taken = /* @__PURE__ */ new Set();
  let written = 0;
  for (const resolution of resolutions.toReversed()) {
    const postimage = await readText(merger.repository.objects, resolution.postimage);
    let wrote = false;
    for (const [preimage, conflictId] of await preimagesOf(merger, resolution)) {
      if (!isObjectId(conflictId) || taken.has(digest(preimage))) continue;
      taken.add(digest(preimage));
      const folder = join10(cache, conflictId);
      const variants = await variantsIn(folder);
      const same = variants.find((variant) => variant.preimage === preimage);
      if (same?.postimage !== void 0 && (same.postimage === postimage || !isExport(same))) continue;
      const free = ["", ...variants.map((_, index) => `.${index + 1}`)].find(
        (suffix2) => !variants.some((variant) => variant.suffix === suffix2)
      );
      const suffix = same?.suffix ?? free;
      await mkdir3(folder, { recursive: true });
      await appendFile(join10(cache, EXPORTS), `${digest([preimage, postimage])}
`);
      await writeFile5(join10(folder, `preimage${suffix}`), preimage, "latin1");
      await writeFile5(join10(folder, `postimage${suffix}`), postimage, "latin1");
      wrote = true;
    }
    if (wrote) written++;
  }
  return written;
}
async function preimagesOf(merger, resolution) {
  const { objects } = merger.repository;
  const { path, sides } = resolution;
  const images = /* @__PURE__ */ new Map();
  for (const form of resolution.forms) images.set(await readText(objects, form.preimage), form.conflictId);
  const markerSize = parseBare([...images.keys()][0] ?? "")?.markerSize ?? 7;
  if (!path || !sides) return images;
  for (const order of [sides, { ...sides, ours: sides.theirs, theirs: sides.ours }])
    for (const text of await inEveryStyle(merger, path, order))
      images.set(preimageOf({ ...text, markerSize }), conflictIdOf(text, resolution.postimage));
  return images;
}

// src/local/resolutions/managing.ts
async function fetchShared({ workspace, showProblem: showProblem2 }, remote) {
  const hasRemote = remote !== "origin" || await workspace.urlOf(remote) !== void 0;
  if (hasRemote) await fetchStore(workspace, remote);
  if ((await readStored(workspace, STORE_REF)).isDamaged) showProblem2("warning", DAMAGED_STORE);
  return hasRemote;
}
async function listResolutions(user, remote, which) {
  const { workspace } = user;
  await fetchShared(user, remote);
  const unshared = new Set((await unsharedStore(workspace)).resolutions.map(({ id }) => id));
  const { resolutions } = await wholeStore(workspace);
  const listed = [];
  for (const resolution of which === void 0 ? resolutions : matching(resolutions, which)) {
    const content = which === void 0 ? [] : await contentOf(workspace, resolution);
    listed.push({ entry: resolutionResult(resolution, !unshared.has(resolution.id)), content });
  }
  return listed;
}
async function contentOf({ repository }, resolution) {
  if (resolution.kind === "text")
    return diffLines(repository, resolution.forms[0]?.preimage ?? resolution.postimage, resolution.postimage, "blobs");
  if (resolution.kind === "exact") {
    const { result, path } = resolution;
    return [
      `${readable(path)} ${result === "absent" ? "is removed" : result === "as-merged" ? "stays a folder" : `becomes ${result.mode} ${result.id}`}.`
    ];
  }
  const side = (which) => editTree(repository.objects, void 0, new Map(resolution.changes.map((change) => [change.path, change[which]])));
  return diffLines(repository, await side("before"), await side("after"), "trees");
}
async function forgetResolutions(user, typed, { remote }) {
  const { workspace } = user;
  const hasRemote = await fetchShared(user, remote);
  const before = (await wholeStore(workspace)).resolutions;
  const ids = typed.flatMap((text) => matching(before, text)).map(({ id }) => id);
  await amendUnshared(workspace, (store) => withoutResolutions(store, ids));
  if (hasRemote) await amendShared(workspace, remote, (store) => withoutResolutions(store, ids));
  const left = new Set((await wholeStore(workspace)).resolutions.map(({ id }) => id));
  user.say(`Forgot ${countResolutions(before.filter(({ id }) => !left.has(id)))}.`);
}
function matching(all, typed) {
  const byName = all.filter(
    (resolution) => [...resolutionResult(resolution, true).paths, ...membersOfResolution(resolution)].includes(typed)
  );
  const byId = typed.length >= 4 ? all.filter(({ id }) => id.startsWith(typed)) : [];
  if (byName.length > 0) return byName;
  if (byId.length === 1) return byId;
  const problem = byId.length > 1 ? `Several ids start with "${typed}".` : `No resolution has the id, path or member "${typed}".`;
  throw misuse(problem, "`metabranch resolutions` lists them.");
}
async function pushResolutions({ workspace, say }, { remote }) {
  const count = await shareResolutions(workspace, remote);
  say(count === 0 ? "Nothing to share." : `Shared ${counted(count, "resolution")}.`);
}
async function shareIfAsked({ workspace, say }, learned, flags) {
  if (flags.push && await shareResolutions(workspace, flags.remote) > 0) say("Shared.");
  else if (learned.length > 0) say("Kept in this clone. To share, run `metabranch resolutions push`.");
}
async function learnRange(user, range, flags) {
  const { workspace } = user;
  const { tips, not, words } = await endsOfRange(workspace.git, range);
  if (tips.length === 0)
    throw misuse(`"${range.join(" ")}" is not a range of commits. ${words}`, "Give one such as main..staging.");
  const peeled = async (ids) => (await Promise.all(ids.map((id) => workspace.objects.peel(id)))).filter((id) => id !== void 0);
  const all = await user.withProgress(async (progress) => {
    progress.step("Redoing the merges");
    const bases = await peeled(not);
    const commits = await listCommits(workspace.repository, { tips: await peeled(tips), not: bases });
    return learnInto(workspace, handMergesAmong(commits.reverse()), { bases, known: await allBranches(workspace.git) });
  });
  const learned = all.flatMap((result) => result.state === "learned" ? result.resolutions : []);
  for (const result of all.filter((each) => each.state === "refused")) {
    const message = `${shortId(result.handMerge.commit.id)} has conflict markers in ${series(result.paths, 3)}.`;
    user.showProblem("warning", { message, advice: "Nothing was learned from it." });
  }
  user.showResolutions(learned.map((resolution) => resolutionResult(resolution, true)));
  user.say(`Learned ${countResolutions(learned)} from ${counted(all.length, "merge")}.`);
  await shareIfAsked(user, learned, flags);
}
async function importCache(user, flags) {
  const { workspace } = user;
  const { name: by } = await workspace.signature("AUTHOR");
  const provenance = { by, taughtAt: nowInSeconds(), usedAt: nowInSeconds() };
  const imagesOf = (resolution) => resolution.kind === "text" ? resolution.forms.map(({ preimage }) => preimage + resolution.postimage) : [];
  const known = new Set((await wholeStore(workspace)).resolutions.flatMap(imagesOf));
  const cached = await importResolutions(workspace.repository, join11(workspace.commonDir, "rr-cache"), provenance);
  const resolutions = cached.filter((resolution) => !imagesOf(resolution).some((images) => known.has(images)));
  await addUnshared(workspace, [resolutions]);
  user.say(`Imported ${countResolutions(resolutions)} from rr-cache.`);
  await shareIfAsked(user, resolutions, flags);
}
async function exportCache(user, { remote }) {
  const { workspace, say } = user;
  await fetchShared(user, remote);
  const { resolutions } = await wholeStore(workspace);
  const texts = resolutions.filter((resolution) => resolution.kind === "text");
  const written = await exportResolutions(
    new Merger(workspace.repository),
    join11(workspace.commonDir, "rr-cache"),
    texts
  );
  const [had, unfit] = [texts.length - written, resolutions.length - texts.length];
  say(`Exported ${counted(written, "resolution")} to rr-cache${had > 0 ? `, which had ${had} already` : ""}.`);
  if (unfit > 0) say(`Left out ${unfit} that git rerere cannot hold: fix-ups, and conflicts without hunks.`);
}

// src/cli/team/resolutions.ts
function defineResolutions(program2) {
  program2.command("learn").description("remember how existing merge commits resolved their conflicts").argument("<range...>", "the commits to look through, such as main..staging").option(...REMOTE).option("--push", "push the resolutions, for the whole team").action(inClone(learnRange));
  const resolutions = program2.command("resolutions").description("list, show, forget, push, import or export remembered conflict resolutions");
  const child = (name, description) => resolutions.command(name, { isDefault: name === "list" }).description(description).option(...REMOTE);
  child("list", "list the remembered resolutions").option("--json", "print them as JSON").action(inClone(list));
  child("show", "show what a resolution does").argument("<which>", "a resolution's id, a file's path or a member's branch").action(inClone(show3));
  child("forget", "remove resolutions, for the whole team").argument("<which...>", "resolutions' ids, files' paths or members' branches").action(inClone(forgetResolutions));
  child("push", "push the resolutions that only this clone has").action(inClone(pushResolutions));
  child("import", "remember the resolutions that git rerere has in .git/rr-cache").option("--push", "push them, for the whole team").action(inClone(importCache));
  child("export", "write the resolutions to .git/rr-cache, for git rerere").action(inClone(exportCache));
}
async function list(user, { remote, json }) {
  const resolutions = (await listResolutions(user, remote)).map(({ entry }) => entry);
  if (json) printJson({ version: 1, resolutions });
  else if (resolutions.length === 0) print("No resolutions are remembered.");
  else user.showResolutions(resolutions);
}
async function show3(user, which, { remote }) {
  for (const { entry, content } of await listResolutions(user, remote, which)) {
    user.showResolutions([entry]);
    print(...content.map((line) => line.split("	").map(printable).join("	")), "");
  }
}

// src/local/resolutions/scratch-tree.ts
import { existsSync as existsSync8 } from "node:fs";
import { mkdir as mkdir4, readFile as readFile6, rm as rm5, writeFile as writeFile6 } from "node:fs/promises";
import { dirname as dirname3, join as join12 } from "node:path";
var START_AGAIN = "Run `metabranch resolve --abort`, and start again.";
var attemptSchema = object({
  version: literal(1),
  name: string(),
  remote: string(),
  push: boolean(),
  base: objectIdSchema,
  onto: objectIdSchema,
  member: memberHeadSchema.extend({ sha: objectIdSchema }),
  known: array(memberHeadSchema)
});
var Resolving = class {
  constructor(workspace) {
    this.workspace = workspace;
    this.folder = join12(workspace.commonDir, "metabranch", "resolve");
    this.file = `${this.folder}.json`;
    this.git = gitIn(workspace.git, this.folder);
  }
  workspace;
  folder;
  /** The user's git, in the scratch work tree. */
  git;
  file;
  async attempt() {
    if (!existsSync8(this.file)) return void 0;
    const parsed = parseVersioned(await readFile6(this.file), 1, attemptSchema);
    if (parsed.state === "sound") return parsed.value;
    throw refused(
      `${this.file} is damaged, or from a newer release.`,
      "Upgrade metabranch, or run `metabranch resolve --abort`."
    );
  }
  /** Builds the plan here, and returns the members that had a conflict: first the open ones, then the resolved. */
  async conflictsIn(resolvable, remote) {
    const { workspace } = this;
    const wanted = [resolvable.plan.base, ...commitsOfPlan(resolvable.plan), ...resolvable.alsoNeeds];
    await fetchRefs(workspace.git, remote, await workspace.repository.lacks(wanted));
    await fetchStore(workspace, remote);
    const remembered = rememberedIn(await wholeStore(workspace));
    const plan2 = { ...resolvable.plan, below: void 0, trunk: void 0, remembered };
    const { steps } = await buildPlan(workspace.repository, plan2);
    const withState = (state) => steps.flatMap((step) => {
      const member = plan2.members.find(({ key }) => key === step.key);
      return member && step.outcome.state === state ? { ...member, step } : [];
    });
    return { plan: plan2, members: [...withState("conflict"), ...withState("resolved")] };
  }
  /** Leaves the member's merge stopped at its conflicts, as `git merge` would. */
  async setUp(plan2, { step, ...member }, about) {
    const { workspace, git } = this;
    const seen = about.known.find(({ branch, sha }) => branch === member.branch && sha === member.sha);
    const attempt = {
      version: 1,
      ...about,
      name: plan2.name,
      base: plan2.base,
      onto: step.onto,
      member: { ...seen, branch: member.branch, sha: member.sha }
    };
    await mkdir4(dirname3(this.file), { recursive: true });
    await writeFile6(this.file, JSON.stringify(attempt));
    await addWorkTree(workspace.git, this.folder, step.onto);
    await startMerge(git, { merge: member.sha, options: member.options ?? [] }, { rerere: "off", advice: START_AGAIN });
    await relabelMarkers(git, await this.markedPaths(), member.sha, member.branch);
    if (step.outcome.state === "conflict") {
      const merger = await MemberMerger.prepare(workspace.repository, plan2, { pending: [member], tip: step.onto });
      const merge = await merger.merge(step.onto, { ...member, inherited: void 0 });
      await applyResolutions(git, workspace.objects, merge);
    }
    return attempt;
  }
  async markedPaths() {
    return (await markedFiles(this.git, this.workspace.objects)).map(({ path }) => path);
  }
  /** Learns the resolution, if it is complete. Otherwise returns the paths that are not. */
  async finish(attempt) {
    const { workspace, git } = this;
    if (!existsSync8(this.folder)) throw refused(`The scratch work tree ${this.folder} is gone.`, START_AGAIN);
    const open = await stageResolved(git, workspace.objects);
    if (open.length > 0) return { open };
    await stageTracked(git);
    const tree = await stagedTree(git);
    if (!await commitOf(git, "MERGE_HEAD") && await commitOf(git, "HEAD") === attempt.onto)
      throw refused("The merge in the scratch work tree was abandoned, so there is nothing to learn.", START_AGAIN);
    const { name, base, onto, member, known } = attempt;
    const merge = { tree, onto, theirs: member.sha, message: `Merge branch '${member.branch}' into ${name}` };
    const learned = await learnUncommitted(workspace, merge, { bases: [base], known: [member, ...known] });
    if (!("open" in learned)) await this.discard();
    return learned;
  }
  async discard() {
    await removeWorkTree(this.workspace.git, this.folder);
    await rm5(this.file, { force: true });
  }
};

// src/local/resolutions/resolve.ts
async function resolve4(user, request) {
  const { workspace } = user;
  const resolving = new Resolving(workspace);
  if (request.abort) {
    await resolving.discard();
    return { kind: "given-up" };
  }
  const stopped = await resolving.attempt();
  if (request.continue && stopped) return finish(resolving, { ...stopped, push: stopped.push && request.push }, user);
  if (request.continue || request.name === void 0)
    throw misuse(
      request.continue ? "No conflict is being resolved." : "The metabranch's name is missing.",
      "Run `metabranch resolve <name> [<member>]`."
    );
  if (stopped) {
    const message = `${stopped.member.branch} is still being resolved, in ${resolving.folder}.`;
    throw refused(message, "Run `metabranch resolve --continue` or `metabranch resolve --abort` first.");
  }
  const name = checkedBranch("The metabranch's name", request.name);
  const { remote, push: push2 } = request;
  const attempt = await request.withPlan(name, await unsharedStore(workspace), async (resolvable) => {
    const { plan: plan2, members } = await resolving.conflictsIn(resolvable, remote);
    const chosen = choose(members, resolvable, request.member);
    return chosen && resolving.setUp(plan2, chosen, { remote, push: push2, known: resolvable.known });
  });
  if (!attempt) return { kind: "no-conflict", name };
  user.remark(`Merging ${attempt.member.branch} into ${name}, in a scratch work tree.`);
  if (await handOver(resolving, request.tool, user)) return finish(resolving, attempt, user);
  return { kind: "open", folder: resolving.folder };
}
function choose(all, { plan: plan2, known }, typed) {
  if (typed === void 0) return all.find(({ step }) => step.outcome.state === "conflict");
  const named2 = known.find(({ branch }) => branch === typed) ?? known.find(({ pr }) => String(pr) === typed.replace(/^#/, ""));
  const chosen = all.find(({ branch, sha }) => branch === named2?.branch && sha === named2.sha);
  if (chosen) return chosen;
  const advice = all.length > 0 ? `These have conflicts: ${series(all.map(({ branch }) => branch))}.` : "No member has one.";
  throw misuse(`"${typed}" ${named2 ? "has no conflict in" : "is not a member of"} ${plan2.name}.`, advice);
}
async function handOver(resolving, tool, user) {
  if (tool === void 0 && !user.mayEditFiles) return true;
  if (tool !== void 0 || user.isAtTerminal && await user.workspace.setting("merge.tool"))
    return runMergetool(resolving.git, tool);
  for (const path of await resolving.markedPaths()) {
    if (!await openEditor(resolving.git, `./${readable(path)}`)) return false;
  }
  return true;
}
async function finish(resolving, attempt, user) {
  const result = await resolving.finish(attempt);
  if ("open" in result) return { kind: "open", folder: resolving.folder, paths: result.open };
  user.say(`Learned ${countResolutions(result)}.`);
  if (attempt.push) await shareResolutions(user.workspace, attempt.remote);
  return { kind: "learned", name: attempt.name, isShared: attempt.push };
}

// src/run/current-plan.ts
function currentPlan(options, name) {
  return withContext({ ...options, only: [name] }, async (context) => {
    options.progress.step("Reading the repository");
    const snapshot = await context.server.readFirst();
    const pinned2 = pinNamed(snapshot, name, options);
    if (!pinned2 || Array.isArray(pinned2)) {
      const { message, advice } = (pinned2 ? badRecipeProblem(pinned2) : problemsOfSelection(snapshot)[0]) ?? {
        message: `"${name}" is not defined by the file or by a label.`,
        advice: "Check the name with `metabranch build`."
      };
      throw misuse(message, advice);
    }
    const planned = await plan(context, await fetchPinned(context, pinned2), /* @__PURE__ */ new Map());
    return {
      plan: planned.plan,
      known: planned.members.flatMap(({ branch, pr, sha }) => branch === void 0 ? [] : [{ branch, pr, sha }]),
      alsoNeeds: planned.members.flatMap(({ fixup }) => fixup?.sha ?? [])
    };
  });
}

// src/cli/team/resolve.ts
function defineResolve(program2) {
  program2.command("resolve").description("resolve a member's conflict in a separate work tree, and push the resolution").argument("[name]", "the metabranch").argument("[member]", "a branch or a pull request's number; by default the first with a conflict").option(...REMOTE).option(...CONFIG).option("--tool <name>", "the mergetool to use").option("--no-push", "keep the resolution in this clone").option("--continue", "go on after resolving the files").option("--abort", "give up, and remove that work tree").action(inClone(run2));
}
async function run2(user, name, member, flags) {
  let lacksToken = false;
  const withPlan = async (metabranch, unshared, work) => {
    const configPath = checkedConfigPath("--config", flags.config);
    const access = await accessTo(flags.remote);
    lacksToken = access.github === "no-token";
    return withProgress(async (progress) => {
      const options = { ...access, configPath, unshared, dryRun: true, whenReadOnly: "fail", progress };
      const resolvable = await currentPlan(options, metabranch);
      progress.step(`${metabranch}: merging`);
      return work(resolvable);
    });
  };
  return show4(await resolve4(user, { ...flags, name, member, withPlan }), lacksToken);
}
function show4(result, lacksToken) {
  if (result.kind === "open") {
    const paths = result.paths?.slice(0, 50).map((path) => `  ${printable(path)}`);
    const why = paths ? "These are not resolved yet:" : "The editor or mergetool failed, so nothing was learned yet.";
    const lines = [
      why,
      ...paths ?? [],
      `Resolve the conflicts in ${result.folder}`,
      "(remove the markers, or use `git add` or `git rm` there), then run `metabranch resolve --continue`.",
      "To give up, run `metabranch resolve --abort`."
    ];
    remark(lines.join("\n"));
    return EXIT.stopped;
  }
  if (result.kind === "given-up") print("Nothing was learned, and the scratch work tree is removed.");
  else if (result.kind === "no-conflict")
    print(`No member of ${result.name} has a conflict.${lacksToken ? " Without a token, labels were not read." : ""}`);
  else if (result.isShared)
    print(
      `Shared. The next run uses it; to rebuild now, run \`metabranch build ${printable(shellWord(result.name))} --push\`.`
    );
  else print("Kept in this clone. To share it, run `metabranch resolutions push`.");
  return EXIT.done;
}

// src/local/setup/check.ts
import { existsSync as existsSync9 } from "node:fs";
import { readFile as readFile7, realpath, stat } from "node:fs/promises";
import { join as join13, relative as relative3, sep as sep2 } from "node:path";

// src/local/setup/place.ts
async function placeOf(git) {
  const root = await workTreeRoot(git);
  if (root === void 0) return void 0;
  const url = await readSetting(git, `remote.${await usualRemote(git)}.url`) ?? "";
  const [, repository] = /^(?:\w+:\/\/[^/]+\/|[^/]+@[^/]+:)([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  const known = await knownDefaultBranch(git);
  return { root, repository, defaultBranch: known ?? await likelyDefaultBranch(git), isGuess: known === void 0 };
}
async function likelyDefaultBranch(git) {
  for (const name of ["main", "master", "develop", "trunk"]) if (await commitOf(git, branchRef(name))) return name;
  const current = await currentRef(git);
  return current ? branchOfRef(current) : "main";
}

// src/local/setup/check.ts
async function readConfigFile(git, file) {
  const path = file ?? await findConfig(git);
  return { path, config: await load(path) };
}
async function findConfig(git) {
  const { cwd } = git.context;
  const root = await workTreeRoot(git) ?? cwd;
  const [path, second] = CONFIG_PATHS.map((name) => relative3(cwd, join13(root, name))).filter(existsSync9);
  if (second !== void 0) throw misuse(`Both ${path} and ${second} exist.`, "Keep one of them.");
  if (path !== void 0) return path;
  throw misuse(`There is no ${CONFIG_PATHS[0]} in ${root}.`, "Run `metabranch init` to write one, or name the file.");
}
async function load(path) {
  const found = existsSync9(path) ? await stat(path) : void 0;
  if (!found || found.isDirectory()) throw misuse(`There is no file ${path}.`, "Check the path.");
  return found.size > LIMITS.fileBytes ? unusable([tooLarge(path)]) : parseConfig(await readFile7(path), path);
}
async function check(git, file) {
  const { path, config } = await readConfigFile(git, file);
  const place2 = config.problems.length + config.bad.length === 0 ? await placeOf(git) : void 0;
  if (!place2) return { path, config, warnings: [] };
  const { workflowProblems } = await import("./chunk-local-setup-workflow-check.js");
  const { root, defaultBranch, repository = "" } = place2;
  const configPath = relative3(root, await realpath(path)).replaceAll(sep2, "/");
  return {
    path,
    config,
    warnings: await workflowProblems({ root, configPath, repository }, needsOf(config, defaultBranch))
  };
}

// src/local/setup/init.ts
import { existsSync as existsSync10 } from "node:fs";
import { mkdir as mkdir5, writeFile as writeFile7 } from "node:fs/promises";
import { dirname as dirname4, join as join14 } from "node:path";

// src/local/setup/starter.ts
function starterConfig(name, action) {
  const schema = `https://raw.githubusercontent.com/${action.replace("@", "/")}/dist/metabranch.schema.json`;
  const forEditors = action === UNNAMED_ACTION ? "" : `# yaml-language-server: $schema=${schema}
`;
  return `${forEditors}# After a change here, \`metabranch check\` says whether the workflow needs one too.
version: 1
metabranches:
  # The branch to build: the base, plus each pull request labelled metabranch:${name}.
  ${name}:
    # base: release          # default: the default branch
    # label: ready-for-qa    # use this label instead
    # branches:              # merged first, in this order, with or without a label
    #   - feature/search
    #   - hotfix/*
    # require: [ready, green]  # no drafts, and only commits whose checks have passed
    # on-conflict: previous  # keep a member's last good commit in (default: skip)
    # paths:                 # how to resolve conflicts in these files
    #   CHANGELOG.md: union
    # auto-resolve: [data, lockfiles, folders, additions]  # default: the first three
    # preview: https://{slug}.preview.example.com
    # history: append        # never force-push (default: rebuild)
    # adopt: true            # take over a branch of this name that was made by hand
`;
}

// src/local/setup/init.ts
var WORKFLOW_PATHS = [".github/workflows/metabranch.yml", ".github/workflows/metabranch.yaml"];
async function init(git, { action: named2, verify }) {
  const place2 = await requirePlace(git);
  const { root, defaultBranch, isGuess } = place2;
  const action = await actionFor(named2, place2);
  const starter = starterConfig(defaultBranch === "staging" ? "integration" : "staging", action);
  const config = await configIn(git, place2, starter);
  const files = [
    { paths: WORKFLOW_PATHS, content: () => soundWorkflow(config, place2, action, verify) },
    { paths: CONFIG_PATHS, content: async () => starter }
  ];
  const written = [];
  for (const { paths, content } of files) {
    const existing = paths.find((path) => existsSync10(join14(root, path)));
    if (existing === void 0) {
      const text = await content();
      await mkdir5(dirname4(join14(root, paths[0])), { recursive: true });
      await writeFile7(join14(root, paths[0]), text, { flag: "wx" });
    }
    written.push({ path: existing ?? paths[0], isNew: existing === void 0 });
  }
  const [label] = config.recipes.flatMap(({ labels }) => labels);
  return { written, label, action, guessed: isGuess ? defaultBranch : void 0 };
}
async function fittingWorkflow(git, { action: named2, verify }) {
  const place2 = await requirePlace(git);
  return soundWorkflow(await configIn(git, place2, ""), place2, await actionFor(named2, place2), verify);
}
async function requirePlace(git) {
  const place2 = await placeOf(git);
  if (place2) return place2;
  throw misuse("This folder is not in a git repository.", "Run `metabranch init` in a clone.");
}
async function configIn(git, { root }, otherwise) {
  const hasFile = CONFIG_PATHS.some((path) => existsSync10(join14(root, path)));
  return hasFile ? (await readConfigFile(git, void 0)).config : parseConfig(Buffer.from(otherwise), CONFIG_PATHS[0]);
}
async function soundWorkflow(config, { root, defaultBranch }, action, verify) {
  if (verify?.trim() === "")
    throw misuse("--verify is empty.", 'Give it your test command, such as "npm ci && npm test".');
  const [mistake] = [...config.problems, ...config.bad.flatMap(({ problems }) => problems)];
  if (mistake)
    throw misuse(describeProblem(mistake), `${mistake.fix} The workflow follows from that file, so mend it first.`);
  const { ourJobs } = await import("./chunk-local-setup-our-jobs.js");
  return workflowFor(needsOf(config, defaultBranch, (await ourJobs(root)).checking), action, verify?.trim());
}
async function actionFor(named2, { root, repository }) {
  const isName = (text) => /^[\w-]+(\/[\w.-]+)+(@[\w./-]+)?$/.test(text);
  if (named2 !== void 0) {
    if (isName(named2)) return named2.includes("@") ? named2 : `${named2}@main`;
    throw misuse(`--action is "${named2}", which does not name an Action.`, "Write it as owner/repository@ref.");
  }
  const { ourJobs, isNobodys } = await import("./chunk-local-setup-our-jobs.js");
  const used = (await ourJobs(root)).jobs.flatMap(({ step: { uses = "" }, isCall }) => isCall ? [] : [uses]);
  return used.find((uses) => isName(uses) && !isNobodys(uses)) ?? repository?.replace(/\/.*/, "/metabranch@main") ?? UNNAMED_ACTION;
}

// src/cli/team/setup.ts
function defineSetup(program2) {
  program2.command("init").description("write a starter .metabranch.yaml, and a GitHub workflow for it").option("--action <owner/repo@ref>", "your copy of the Action (default: <this repository's owner>/metabranch@main)").option("--verify <command>", "write two jobs, of which the first tests each build with this command").option("--print", "only print the workflow").action(
    exiting(async (flags) => {
      if (flags.print) print((await fittingWorkflow(gitHere(), flags)).trimEnd());
      else showWritten(await init(gitHere(), flags), flags);
    })
  );
  program2.command("check").description("validate .metabranch.yaml, and warn of triggers or permissions that the workflow lacks").argument("[file]", "the file, if not the one at the top of this clone").action(exiting(async (file) => show5(await check(gitHere(), file))));
}
function showWritten({ written, label, action, guessed }, { verify }) {
  print(...written.map(({ path, isNew }) => isNew ? `Wrote ${path}` : `Kept ${path}, which exists already`));
  const [workflow] = written;
  if (workflow?.isNew) {
    const first = action === UNNAMED_ACTION ? "Put your copy's name in its place" : "Push a copy there, or name yours";
    print("", `The Action is not published, and the workflow uses ${action}. ${first}.`);
    if (guessed)
      print(printable(`It takes ${guessed} for the default branch. If that is wrong, change it under \`push\`.`));
  } else if (verify !== void 0)
    print(
      "",
      "So --verify has changed nothing. Add --print to see the two jobs, and put them in that workflow's place."
    );
  else print("", "`metabranch check` says whether that workflow fits the file.");
  if (written.some(({ isNew }) => isNew))
    print(
      printable(`Commit this to the default branch${label ? `, then give a pull request the label "${label}"` : ""}.`)
    );
}
function show5({ path, config, warnings }) {
  const problems = [...config.problems, ...config.bad.flatMap((recipe) => recipe.problems)];
  for (const problem of problems) showProblem("error", { message: describeProblem(problem), advice: problem.fix });
  if (problems.length > 0) return EXIT.usage;
  const { recipes } = config;
  print(`${path} is valid${recipes.length === 0 ? ", and defines no metabranch" : ""}.`, ...recipes.map(describe));
  for (const warning of [...config.warnings ?? [], ...warnings])
    showProblem("warning", { message: describeProblem(warning), advice: warning.fix });
  return EXIT.done;
}
function describe({ name, base, listed, labels, except = [], require: require2 = [] }) {
  const member = (entry) => (entry.kind === "pull" ? `#${entry.number}` : entry.kind === "glob" ? entry.pattern : entry.name) + (entry.at ? ` at ${entry.at}` : "");
  const labelled = labels.length > 0 ? [`pull requests labelled ${series(labels.map((label) => `"${label}"`))}`] : [];
  const sum = [base ?? "the default branch", ...listed.map(member), ...labelled].join(" + ");
  const limits = [except.length > 0 && `, except ${series(except)}`, require2.length > 0 && `, if ${series(require2)}`];
  return printable(`  ${name}: ${sum}${limits.filter(Boolean).join("")}`);
}

// src/local/sheets/import-command.ts
import { existsSync as existsSync12, statSync as statSync2 } from "node:fs";
import { readFile as readFile8, writeFile as writeFile8 } from "node:fs/promises";
import { join as join16 } from "node:path";

// src/recipe/entry.ts
var import_yaml = __toESM(require_dist(), 1);
var EMPTY_FILE = "version: 1\nmetabranches:\n";
function formatEntry(entry) {
  return EMPTY_FILE + indented(entry, 2);
}
function indented({ name, base, adopt, lines }, indent) {
  const document = new import_yaml.Document();
  const branches = new import_yaml.YAMLSeq();
  let comments = [];
  for (const line of lines) {
    if (typeof line === "string") {
      comments.push(...line.split("\n").map((text) => ` ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").trimEnd()}`));
    } else {
      branches.add(Object.assign(document.createNode(entryOf(line)), { commentBefore: comments.join("\n") }));
      comments = [];
    }
  }
  branches.comment = comments.join("\n");
  document.contents = document.createNode(/* @__PURE__ */ new Map([[name, { base, ...adopt && { adopt }, branches }]]));
  (0, import_yaml.visit)(document, {
    Scalar(_, node) {
      if (/[\u00a0\u2000-\u200b\u3000“‘„]/.test(String(node.value))) node.type = "QUOTE_DOUBLE";
    }
  });
  const margin = " ".repeat(indent);
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }).split("\n").map((line) => line === "" ? line : margin + line).join("\n");
}
function withEntry(bytes, path, entry) {
  const before = parseConfig(bytes, path);
  if (before.problems.length > 0) return before.problems;
  const decoded = decodeText(bytes, path);
  if (typeof decoded !== "string") return [decoded];
  const spliced = splice(decoded.trim() === "" ? EMPTY_FILE : decoded.replace(/(?<!\n)$/, "\n"), entry);
  const after = parseConfig(Buffer.from(spliced), path);
  const problems = after.bad.find(({ name }) => name === entry.name)?.problems;
  if (problems) return problems.map((found) => ({ ...found, where: void 0 }));
  if (after.recipes.some(({ name }) => name === entry.name))
    return Buffer.from(bytes).includes("\r\n") ? spliced.replaceAll("\n", "\r\n") : spliced;
  const problem = "The entry cannot be added to the file as it is laid out, or would make it too large.";
  return [{ where: path, problem, fix: "Use --print, and add it by hand." }];
}
function splice(text, entry) {
  const { contents } = (0, import_yaml.parseDocument)(text);
  const pairs = (0, import_yaml.isMap)(contents) ? contents.items : [];
  const index = pairs.findIndex(({ key }) => (0, import_yaml.isScalar)(key) && key.value === "metabranches");
  if (index < 0) return `${text}metabranches:
${indented(entry, 2)}`;
  const startOf = (node) => (0, import_yaml.isNode)(node) ? node.range?.[0] : void 0;
  const { value } = pairs[index] ?? {};
  const first = (0, import_yaml.isMap)(value) ? startOf(value.items[0]?.key) : void 0;
  const lines = text.slice(0, startOf(pairs[index + 1]?.key)).split("\n");
  const kept = lines.slice(0, lines.findLastIndex((line) => !/^(#|\s*$)/.test(line)) + 1);
  const head = `${kept.join("\n")}
`;
  const tail = text.slice(head.length);
  if (first !== void 0) return head + indented(entry, first - text.lastIndexOf("\n", first) - 1) + tail;
  return head.replace(/^(metabranches:) +(\{ *\}|null|~)/m, "$1") + indented(entry, 2) + tail;
}

// src/recipe/sheet.ts
var COMMANDS = ["base", "merge", "fixup", "commit", "pause"];
var HARMLESS_OPTION = /^(-[nqv]|--(no-)?(ff|stat|summary|progress|rerere-autoupdate)|--no-(edit|log|squash|verify)|--(commit|quiet|verbose)|(-s ?|--strategy[= ])(ort|recursive))$/;
function parseSheet(bytes, path) {
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return { instructions: [], problems: [text] };
  const sheet2 = { instructions: [], problems: [] };
  const blocks = [];
  for (const [index, line] of text.split("\n").entries()) {
    const where = `${path}:${index + 1}`;
    if (line.startsWith("#")) continue;
    if (/^\S/.test(line)) blocks.push({ where, head: line, body: [] });
    else if (blocks.length > 0) blocks.at(-1)?.body.push(line.trimEnd());
    else if (line.trim() !== "" && sheet2.problems.length === 0) {
      const fix = "Start each instruction in the first column.";
      sheet2.problems.push({ where, problem: "This indented text has no instruction above it.", fix });
    }
  }
  for (const { where, head, body } of blocks) {
    const read = readInstruction(head, unindented(body));
    if ("problem" in read) sheet2.problems.push({ ...read, where });
    else if (read.kind === "base" && sheet2.instructions.some(({ kind }) => kind !== "ignored")) {
      const fix = "Keep one `base`, at the top.";
      sheet2.problems.push({ where, problem: "This `base` would discard everything above it.", fix });
    } else sheet2.instructions.push({ ...read, where });
  }
  return sheet2;
}
function unindented(lines) {
  const indent = lines.reduce((least, line) => line === "" ? least : Math.min(least, line.search(/\S/)), Infinity);
  const kept = lines.slice(Math.max(0, lines.findIndex(Boolean)));
  return kept.map((line) => line.slice(indent)).join("\n").trimEnd();
}
function readInstruction(head, message) {
  const [kind = "", ...words] = head.trimEnd().split(/\s+/);
  if (kind === ".") return { kind: "ignored", text: words.join(" "), message };
  if (kind === "pause" || kind === "commit" && message !== "") return { kind, message };
  if (kind === "commit") return { problem: "`commit` has no message.", fix: "Write it indented, on the lines below." };
  if (kind !== "base" && kind !== "merge" && kind !== "fixup") {
    const fix = kind.startsWith(".") ? "To set a line aside, put a space after the dot." : `${didYouMean(kind, COMMANDS)}Use ${COMMANDS.join(", ")} or a dot, and indent a message.`;
    return { problem: `"${kind}" is not an instruction.`, fix };
  }
  const comment = words.findIndex((word) => word.startsWith("#"));
  const [revision, ...rest] = comment < 0 ? words : words.slice(0, comment);
  if (revision === void 0 || revision.startsWith("-"))
    return { problem: `\`${kind}\` names no branch or commit.`, fix: `Put the name right after \`${kind}\`.` };
  if (kind === "merge") {
    const options = readMergeOptions(rest);
    return Array.isArray(options) ? { kind, revision, options, message } : options;
  }
  if (rest.length === 0) return { kind, revision, message };
  return { problem: `\`${kind}\` takes one name, and "${rest.join(" ")}" follows it.`, fix: "Remove that." };
}
function readMergeOptions(words) {
  const options = [];
  for (const option of words.join(" ").match(/(?:-[Xs]|--strategy(?:-option)?) \S+|\S+/g) ?? []) {
    if (HARMLESS_OPTION.test(option)) continue;
    const { data, error } = mergeOption.safeParse(option);
    if (data === void 0) {
      const fix = option.startsWith("-") ? "Remove it." : "Give each branch a line of its own.";
      return { problem: `"${option}" ${error?.issues[0]?.message}.`, fix };
    }
    options.push(data);
  }
  return options;
}
function formatSheet(instructions) {
  const blocks = instructions.map((instruction) => {
    const body = instruction.message.split("\n").map((line) => `  ${line}`.trimEnd());
    return instruction.message === "" ? [headOf(instruction)] : [headOf(instruction), "", ...body, ""];
  });
  return `${blocks.flat().join("\n").trimEnd()}
`;
}
function headOf(instruction) {
  if (instruction.kind === "ignored") return `. ${instruction.text}`.trimEnd();
  const options = instruction.kind === "merge" ? instruction.options : [];
  return [instruction.kind, ..."revision" in instruction ? [instruction.revision] : [], ...options].join(" ");
}
function looksLikeSheet(bytes) {
  const text = decodeText(bytes, "");
  return typeof text === "string" && /^[^\S\n]*(base|merge|fixup)[^\S\n]+(?!\d\d-\d\d)[^#\s]/im.test(text);
}

// src/local/sheets/import-entry.ts
import { existsSync as existsSync11 } from "node:fs";
import { join as join15 } from "node:path";

// src/recipe/topic-list.ts
function splitRevision(revision) {
  const at = revision.search(/[~^]|@\{|$/);
  return [revision.slice(0, at), revision.slice(at)];
}
function parseTopicList(bytes, path) {
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return { range: void 0, lines: [], problems: [text] };
  const all = text.split("\n").map((line) => line.trim());
  const opening = all.findIndex((line) => /<<-?\s*[\\'"]?EOF['"]?$/.test(line));
  const closing = opening < 0 ? -1 : all.indexOf("EOF", opening);
  const header = all.slice(0, Math.max(opening, 0)).join("\n");
  const [, base, name] = /^#\s+(\S+?)\.\.([^.\s]\S*)$/m.exec(header) ?? [];
  const list2 = { range: base && name ? { base, name } : void 0, lines: [], problems: [] };
  for (const [index, line] of all.entries()) {
    if (index <= opening || closing >= 0 && index >= closing) continue;
    const where = `${path}:${index + 1}`;
    const [first = "", ...words] = line.split(/\s+/);
    const rest = words.join(" ");
    if (first === "###") list2.lines.push({ where, kind: "marker", text: rest });
    else if (first === "#cocci" || words[0] === "pick" && !first.startsWith("#"))
      list2.lines.push({ where, kind: "pick", text: `${first} ${rest}`.trimEnd() });
    else if (first === "" || first.startsWith("#")) continue;
    else if (isBranchName(splitRevision(first)[0]) && /^($|#|\d\d-\d\d|:rebased\?)/.test(rest))
      list2.lines.push({ where, kind: "topic", revision: first, remark: rest.replace(/^#+ ?/, "") });
    else {
      const fix = "Write one branch on each line, and start a comment with #.";
      list2.problems.push({ where, problem: `"${line}" is not a topic, a pick or a ### marker.`, fix });
    }
  }
  return list2;
}

// src/local/sheets/import-entry.ts
async function importSource(workspace, source) {
  const { name } = source;
  const remote = await workspace.remoteOf(name);
  const refs = await workspace.refs("refs/heads/", "refs/remotes/", "refs/tags/", "refs/merge-fix/");
  const importer = new Importer(workspace, remote, await remoteNames(workspace.git), refs);
  const base = await importer.base(source.base);
  if (name === base || name === await knownDefaultBranch(workspace.git)) {
    const message = `${name} is ${name === base ? "the base" : "the default branch"}, and cannot be a metabranch.`;
    throw misuse(message, "Choose another name with --name, or another base with --base.");
  }
  const lines = [];
  for (const line of importer.oncePerBranch(source.lines))
    lines.push(typeof line === "string" ? line : await importer.member(line));
  const [local, published] = [refs.get(`refs/heads/${name}`), refs.get(`refs/remotes/${remote}/${name}`)];
  const { pushes, remarks } = importer;
  const commands = pushes.size > 0 ? [["git", "push", remote, ...pushes]] : [];
  const share = ["--push", ...remote === "origin" ? [] : ["--remote", remote]];
  if (local && local !== published) commands.push(["metabranch", "learn", `${importer.here(base)}..${name}`, ...share]);
  else if (!published && existsSync11(join15(workspace.commonDir, "rr-cache")))
    commands.push(["metabranch", "resolutions", "import", ...share]);
  const entry = { name, base, adopt: (local ?? published) !== void 0, lines };
  return { entry, remarks: [...source.remarks, ...remarks], commands };
}
var Importer = class {
  constructor(workspace, remote, remotes, refs) {
    this.workspace = workspace;
    this.remote = remote;
    this.remotes = remotes;
    this.refs = refs;
  }
  workspace;
  remote;
  remotes;
  refs;
  remarks = [];
  /** Refspecs. */
  pushes = /* @__PURE__ */ new Set();
  async base(revision) {
    const [name, suffix] = splitRevision(revision);
    const { ref, branch } = this.lookUp(name);
    const sha = ref && this.refs.get(ref);
    if (!sha || suffix !== "") {
      const message = `The base "${revision}" is not a branch or a tag here.`;
      throw misuse(message, "Fetch it or tag it, and name it with --base.");
    }
    if (ref.startsWith("refs/tags/")) this.pushes.add(ref);
    else if (!await this.isPublished(branch, sha)) {
      const message = `The base has commits here that ${this.remote}/${branch} lacks.`;
      this.remarks.push({ message, advice: "The Action builds without them until they are pushed." });
    }
    return branch;
  }
  /** A name for one of the remote's branches that git understands in this clone. */
  here(branch) {
    return this.lookUp(branch).ref?.startsWith("refs/remotes/") ? `${this.remote}/${branch}` : branch;
  }
  /** A member counts once. Its last merge is the one that brought in all of it. */
  oncePerBranch(lines) {
    const last = /* @__PURE__ */ new Map();
    const repeated = /* @__PURE__ */ new Set();
    const merged = lines.map((line) => {
      if (typeof line === "string") return line;
      const { branch } = this.lookUp(splitRevision(line.revision)[0]);
      const earlier = last.get(branch);
      if (earlier) repeated.add(branch);
      if (earlier?.fixup && line.fixup && earlier.fixup !== line.fixup) {
        const message = `The fix-up ${earlier.fixup} is not carried over, since a member has only one.`;
        this.remarks.push({ message, advice: `Squash it into ${line.fixup}.` });
      }
      const wanted = { ...line, note: line.note || earlier?.note, fixup: line.fixup ?? earlier?.fixup };
      last.set(branch, wanted);
      return wanted;
    });
    for (const branch of repeated) {
      const message = `${branch} is merged more than once, and is listed at its last place.`;
      this.remarks.push({ message, advice: "" });
    }
    const kept = new Set(last.values());
    return merged.filter((line) => typeof line === "string" || kept.has(line));
  }
  async member(wanted) {
    const { name, at } = await this.target(wanted);
    const note = memberSchema.shape.note.safeParse(wanted.note).data;
    if (wanted.note && note === void 0)
      this.remarks.push({ message: `The message of ${name} is too long for a note, and is left out.`, advice: "" });
    const options = wanted.options?.length ? wanted.options : void 0;
    return { kind: "branch", name, at, note, options, fixup: await this.fixup(name, wanted.fixup) };
  }
  async target({ revision, was }) {
    const { remote, refs } = this;
    const [written, suffix] = splitRevision(revision);
    const { ref, branch } = this.lookUp(written);
    if (!ref || ref.startsWith("refs/tags/")) {
      const named2 = await this.workspace.commitOf(revision);
      const sha2 = was ?? named2;
      if (!sha2) {
        const message = `There is no branch ${branch} here${suffix === "" ? "" : `, so ${revision} is not pinned`}.`;
        this.remarks.push({ message, advice: `It is listed all the same, and is missing until it is on ${remote}.` });
        return { name: branch };
      }
      const name = named2 ? `imported/${ref && suffix === "" ? branch : shortId(sha2)}` : branch;
      this.pushes.add(`${sha2}:refs/heads/${name}`);
      return { name };
    }
    const sha = await this.workspace.commitOf(ref + suffix);
    if (!sha) throw misuse(`There is no commit "${revision}".`, "Correct it. Nothing was written.");
    const published = refs.get(`refs/remotes/${remote}/${branch}`);
    if (!await this.isPublished(branch, sha))
      this.pushes.add(ref === `refs/heads/${branch}` ? branch : `${ref}:refs/heads/${branch}`);
    else if (suffix === "" && published !== sha) {
      const message = `${remote}/${branch} is ahead of ${revision}.`;
      this.remarks.push({ message, advice: `The Action merges the newer commits too, unless you add \`at: ${sha}\`.` });
    }
    if (was) {
      const message = `${branch} has been rewritten since ${shortId(was)} was merged.`;
      this.remarks.push({ message, advice: "The Action merges it as it is now." });
    }
    return sha === refs.get(ref) ? { name: branch } : { name: branch, at: sha };
  }
  async fixup(branch, revision) {
    const usual = `refs/merge-fix/${branch}`;
    if (revision === void 0) {
      const message = `${usual} was not in use, but the Action applies it if it is on ${this.remote}.`;
      if (this.refs.has(usual)) this.remarks.push({ message, advice: "Delete it there if it is out of date." });
      return void 0;
    }
    const sha = await this.workspace.commitOf(revision);
    if (!sha) throw misuse(`There is no fix-up "${revision}".`, "Fetch it. Nothing was written.");
    const ref = this.refs.has(revision) && revision.startsWith("refs/merge-fix/") ? revision : usual;
    this.pushes.add(ref === revision ? ref : `${sha}:${ref}`);
    return ref;
  }
  /** The ref that a name means here, and what it is called on a remote. A fresh clone has only the remote's branches. */
  lookUp(name) {
    const { remote, remotes, refs } = this;
    const places = ["", "refs/", "refs/heads/", "refs/tags/", "refs/remotes/", `refs/remotes/${remote}/`];
    const ref = places.map((place2) => place2 + name).find((candidate) => refs.has(candidate));
    const full = ref ?? `refs/remotes/${name}`;
    const folders = ["heads", "tags", ...remotes.map((other) => `remotes/${other}`)].map((kind) => `refs/${kind}/`);
    const folder = folders.find((candidate) => full.startsWith(candidate));
    return { ref, branch: folder ? full.slice(folder.length) : name.replace(/^refs\/heads\//, "") };
  }
  async isPublished(branch, sha) {
    const published = this.refs.get(`refs/remotes/${this.remote}/${branch}`);
    return published !== void 0 && isAncestor(this.workspace.repository, sha, published);
  }
};

// src/local/sheets/sheets.ts
var SHEETS = "refs/int/";
var FILE = pathFromText("instructions");
var MOST_PROBLEMS_SHOWN = 20;
async function sheetNames(workspace) {
  return [...(await workspace.refs(SHEETS)).keys()].map((ref) => ref.slice(SHEETS.length));
}
async function findSheet(workspace, name) {
  const ref = SHEETS + name;
  const commit2 = (await workspace.refs(SHEETS)).get(ref);
  if (!commit2) return void 0;
  const peeled = await workspace.objects.peel(commit2);
  const content = peeled && await workspace.fileIn(peeled, FILE);
  if (content) return { name, ref, commit: commit2, content };
  throw misuse(`${ref} holds no file "${FILE}".`, `Remove it with \`git update-ref -d ${ref}\`.`);
}
async function requireSheet(workspace, name) {
  const sheet2 = await findSheet(workspace, name);
  if (sheet2) return sheet2;
  throw misuse(
    `${name} has no instruction sheet.`,
    `${didYouMean(name, await sheetNames(workspace))}\`metabranch sheet --list\` lists them; --create and --generate make one.`
  );
}
async function savingOf(workspace, name, text, old) {
  if (old?.content.equals(Buffer.from(text))) return [];
  const { objects } = workspace;
  const ref = SHEETS + name;
  const commit2 = {
    tree: await objects.writeTree(/* @__PURE__ */ new Map([[FILE, { mode: FILE_MODE, id: await objects.writeBlob(text) }]])),
    parents: old ? [old.commit] : [],
    message: `${old ? "Update" : "Create"} integration branch ${ref}`,
    author: await workspace.signature("AUTHOR")
  };
  return [{ ref, from: old?.commit, to: await workspace.writeUsersCommit(commit2, false) }];
}
function requireNoProblems(problems, advice) {
  if (problems.length === 0) return;
  const lines = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => `${describeProblem(problem)} ${problem.fix}`);
  if (problems.length > lines.length) lines.push(`There are ${problems.length - lines.length} more.`);
  throw misuse(lines.join("\n"), advice);
}
function editingAdvice(name) {
  return `Correct the sheet with \`metabranch sheet --edit ${name}\`.`;
}
function instructionsOf({ name, ref, content }) {
  const { instructions, problems } = parseSheet(content, ref);
  requireNoProblems(problems, editingAdvice(name));
  return instructions;
}
async function prefixOf(workspace, given) {
  return given ?? await workspace.setting("integration.prefix") ?? "";
}
function prefixed(prefix, revision) {
  return revision.startsWith("refs/") || isObjectId(revision) ? revision : prefix + revision;
}
async function defaultBase(workspace, prefix) {
  const known = await knownDefaultBranch(workspace.git);
  for (const name of [...known ? [known] : [], "master", "main"]) {
    if (await workspace.commitOf(prefix + name)) return name;
  }
  return known ?? "master";
}

// src/local/sheets/hand-made.ts
async function requireCommit(workspace, revision) {
  const commit2 = await workspace.commitOf(revision);
  if (commit2) return commit2;
  throw misuse(`There is no branch or commit "${revision}".`, "Check the name, or fetch it first.");
}
async function readHandMade(workspace, { name, tip, base }) {
  const { repository } = workspace;
  const others = (await allBranches(workspace.git)).filter(({ branch }) => branch !== name);
  const deeds = [];
  const walk = async (from, not) => {
    for (const commit2 of (await listCommits(repository, { tips: [from], not, firstParent: true })).reverse()) {
      const [mainline, ...sides] = commit2.parents;
      const written = sides.length === 1 ? splitRevision(mergedBranch(commit2) ?? "")[0] : "";
      const pull2 = /^Merge pull request #(\d+) /.exec(subjectOf(commit2))?.[1];
      if (sides.length === 0) {
        const isEmpty = mainline && await workspace.treeOf(mainline) === commit2.tree;
        if (!isEmpty) deeds.push({ kind: "change", what: `${shortId(commit2.id)} (${subjectOf(commit2)})` });
        else if (commit2.message.trim() !== "") deeds.push({ kind: "empty", message: commit2.message.trim() });
      }
      for (const sha of sides) {
        if (await isAncestor(repository, sha, base)) continue;
        if (written === name && !pull2 && mainline) await walk(sha, [...not, mainline]);
        else {
          const branch = isBranchName(written) ? written : others.find((other) => other.sha === sha)?.branch;
          deeds.push({ kind: "merge", sha, branch, pull: pull2, message: noteOf(commit2) });
        }
      }
    }
  };
  await walk(tip, [base]);
  return deeds;
}
function noteOf({ message }) {
  const [, ...body] = message.trim().split("\n");
  const end = body.findIndex((line) => /^(\* .+:( \(\d+ commits\))?|(# )?Conflicts:|Metabranch: \S+)\s*$/.test(line));
  return (end < 0 ? body : body.slice(0, end)).join("\n").trim();
}
async function findOn({ git }, sha, refs) {
  for (const ref of refs) {
    const name = await nameFrom(git, ref, sha);
    if (name !== void 0) return { ref, suffix: splitRevision(name)[1].replace(/^\^0$/, "") };
  }
  return void 0;
}
async function generateSheet(user, base) {
  const { workspace, name, prefix } = user;
  const tip = await requireCommit(workspace, `refs/heads/${name}`);
  const bottom = await requireCommit(workspace, prefixed(prefix, base));
  const remotes = await remoteNames(workspace.git);
  const instructions = [{ kind: "base", revision: base, message: "" }];
  for (const deed of await readHandMade(workspace, { name, tip, base: bottom })) {
    if (deed.kind === "empty") instructions.push({ kind: "commit", message: deed.message });
    else if (deed.kind === "change") {
      const advice = "To keep its change through a rebuild, put it on a branch, or name it in a `fixup` line.";
      user.showProblem("warning", { message: `${deed.what} is not a merge, and is not on the sheet.`, advice });
    } else {
      const { sha, branch, message } = deed;
      const places = ["heads/", ...remotes.map((remote) => `remotes/${remote}/`), "remotes/", "tags/"];
      const found = await findOn(workspace, sha, branch ? places.map((place2) => `refs/${place2}${branch}`) : []);
      const revision = found ? shortened(found.ref, prefix) + found.suffix : sha;
      instructions.push({ kind: "merge", revision, options: [], message });
      if (found) continue;
      const why = branch ? `${branch} is gone or was rewritten` : `No branch is at ${shortId(sha)}`;
      user.showProblem("warning", { message: `${why}, so the sheet names the commit that was merged.`, advice: "" });
    }
  }
  return instructions;
}
function shortened(ref, prefix) {
  const short = ref.replace(/^refs\/(heads|remotes|tags)\//, "");
  return short.startsWith(prefix) ? short.slice(prefix.length) : ref;
}

// src/local/sheets/import-sources.ts
var NOTHING_WRITTEN = "Nothing was written.";
var PUT_ON_A_BRANCH = "To keep its change, cherry-pick it onto a branch and list that.";
function sourceOfSheet(bytes, path, prefix) {
  const { instructions, problems } = parseSheet(bytes, path);
  requireNoProblems(problems, NOTHING_WRITTEN);
  const source = { lines: [], remarks: [] };
  let last;
  for (const line of instructions) {
    const { where, message } = line;
    if (line.kind === "base") source.base = prefixed(prefix, line.revision);
    else if (line.kind === "merge") {
      last = { revision: prefixed(prefix, line.revision), note: message, options: line.options };
      source.lines.push(last);
    } else if (line.kind === "fixup" && last && !last.fixup) last.fixup = line.revision;
    else if (line.kind === "fixup") {
      const why = last ? "a member has only one" : "no merge is above it";
      const advice = last ? `Squash it into ${last.fixup}.` : PUT_ON_A_BRANCH;
      source.remarks.push({
        message: `${where}: The fix-up ${line.revision} is not carried over, since ${why}.`,
        advice
      });
    } else if (line.kind === "ignored") source.lines.push(`Set aside: ${line.text}
${message}`.trimEnd());
    else if (line.kind === "commit") source.lines.push(message);
    else {
      const advice = "A change that you make by hand there can become a member's `fixup`.";
      source.remarks.push({ message: `${where}: \`pause\` is not carried over, since a build never waits.`, advice });
    }
  }
  return source;
}
async function sourceOfTopicList(workspace, bytes, path) {
  const { range, lines, problems } = parseTopicList(bytes, path);
  requireNoProblems(problems, NOTHING_WRITTEN);
  const source = { ...range, lines: [], remarks: [] };
  const fixups = await workspace.refs("refs/merge-fix/");
  for (const line of lines) {
    const { where } = line;
    if (line.kind === "marker") source.lines.push(`### ${line.text}`);
    else if (line.kind === "pick")
      source.remarks.push({ message: `${where}: "${line.text}" is not carried over.`, advice: PUT_ON_A_BRANCH });
    else {
      const { revision, remark: remark2 } = line;
      const [setting, fixup] = [`branch.${revision}.rebuild`, `refs/merge-fix/${revision}`];
      const options = readMergeOptions((await workspace.setting(setting))?.split(/\s+/) ?? []);
      if (!Array.isArray(options))
        source.remarks.push({ message: `${setting} is not carried over: ${options.problem}`, advice: "" });
      if (remark2 !== "") source.lines.push(remark2);
      source.lines.push({
        revision,
        options: Array.isArray(options) ? options : void 0,
        fixup: fixups.has(fixup) ? fixup : void 0
      });
    }
  }
  return source;
}
async function sourceOfBranch(workspace, typed, base) {
  const remote = await workspace.remoteOf(typed);
  const name = typed.startsWith(`${remote}/`) ? typed.slice(remote.length + 1) : typed;
  const tip = await workspace.commitOf(typed) ?? await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  if (!tip) throw misuse(`There is no file, sheet or branch "${typed}".`, "Check the name, or fetch it first.");
  const bottom = await workspace.commitOf(`refs/remotes/${remote}/${base}`) ?? await workspace.commitOf(base);
  if (!bottom) throw misuse(`There is no base "${base}".`, "Name the branch's base with --base.");
  const source = { name: splitRevision(name)[0], base, lines: [], remarks: [] };
  if (!await isAncestor(workspace.repository, bottom, tip))
    source.remarks.push({
      message: `${base} has commits that ${name} lacks.`,
      advice: "The Action builds on them too."
    });
  const refs = await workspace.refs("refs/heads/", "refs/remotes/");
  for (const deed of await readHandMade(workspace, { name, tip, base: bottom })) {
    if (deed.kind === "empty") source.lines.push(deed.message);
    else if (deed.kind === "change")
      source.remarks.push({
        message: `${deed.what} is not a merge, and is not carried over.`,
        advice: PUT_ON_A_BRANCH
      });
    else {
      const { sha, branch, pull: pull2, message: note } = deed;
      const places = branch ? [`remotes/${remote}/`, "heads/", "remotes/"].map((place2) => `refs/${place2}${branch}`) : [];
      const found = await findOn(workspace, sha, places);
      const isForeign = !found && pull2 && ([base, name].includes(branch ?? "") || !places.some((ref) => refs.has(ref)));
      const revision = isForeign ? `imported/pull-${pull2}` : branch ?? sha;
      source.lines.push(found ? { revision: found.ref + found.suffix, note } : { revision, was: sha, note });
    }
  }
  return source;
}

// src/local/sheets/import-command.ts
var SOURCES = ["sheet", "branch", "topics"];
async function importDefinition(workspace, typed, flags) {
  const fallback = flags.base ?? await defaultBase(workspace, "");
  const source = await readSource(workspace, typed, flags, fallback);
  const name = flags.name ?? source.name;
  if (name === void 0)
    throw misuse(`${typed} does not say which branch it builds.`, "Name that branch with --name.");
  const base = flags.base ?? source.base ?? fallback;
  if (source.lines.every((line) => typeof line === "string"))
    throw refused(`${typed} merges nothing onto ${base}.`, "Check the source, and --base.");
  const named2 = { ...source, name: checkedBranch("The name", name), base };
  const imported = await importSource(workspace, named2);
  return flags.print ? imported : { ...imported, path: await addToFile(workspace, imported.entry) };
}
async function readSource(workspace, typed, flags, base) {
  const { from } = flags;
  const prefix = await prefixOf(workspace, flags.prefix);
  if (from !== "branch" && existsSync12(typed) && !statSync2(typed).isDirectory()) {
    const bytes = await readFile8(typed);
    const isSheet = from ? from === "sheet" : looksLikeSheet(bytes);
    return isSheet ? sourceOfSheet(bytes, typed, prefix) : sourceOfTopicList(workspace, bytes, typed);
  }
  if (from === "topics") throw misuse(`There is no file ${typed}.`, "Check the path.");
  const name = typed.replace(/^refs\/int\//, "");
  const sheet2 = from === "branch" ? void 0 : await (from ? requireSheet : findSheet)(workspace, name);
  return sheet2 ? { ...sourceOfSheet(sheet2.content, sheet2.ref, prefix), name } : sourceOfBranch(workspace, typed, base);
}
async function addToFile({ root }, entry) {
  const existing = CONFIG_PATHS.find((name) => existsSync12(join16(root, name)));
  const path = existing ?? CONFIG_PATHS[0];
  const bytes = existing ? await readFile8(join16(root, path)) : Buffer.alloc(0);
  const { recipes, bad } = parseConfig(bytes, path);
  if ([...recipes, ...bad].some(({ name }) => name === entry.name)) {
    const advice = "Use --print to see the new entry, or --name to give it another name.";
    throw refused(`${path} defines ${entry.name} already, and that entry is left as it is.`, advice);
  }
  const text = withEntry(bytes, path, entry);
  if (typeof text === "string") await writeFile8(join16(root, path), text);
  else requireNoProblems(text, "Nothing was written.");
  return path;
}

// src/cli/workflows/import.ts
function defineImport(program2) {
  program2.command("import").description("write an entry in .metabranch.yaml from a hand-made branch or another tool's list").argument("<source>", "a branch, the name of a git-reintegrate sheet, or a file with a sheet or a topic list").addOption(new Option("--from <kind>", "what the source is, if the guess is wrong").choices(SOURCES)).option("--name <name>", "the metabranch to define; by default the source's own branch").option("--base <ref>", "what to build on; by default the source's base, or the default branch").option(...PREFIX).option("--print", "print the entry, and leave the file alone").action(
    inClone(
      async ({ workspace }, typed, flags) => show6(await importDefinition(workspace, typed, flags))
    )
  );
}
function show6({ entry, remarks, commands, path }) {
  const say = path === void 0 ? remark : print;
  const members = entry.lines.filter((line) => typeof line !== "string");
  if (path) print(printable(`Added ${entry.name} to ${path}: ${entry.base} and ${counted(members.length, "member")}.`));
  else process.stdout.write(formatEntry(entry));
  for (const problem of remarks) showProblem("warning", problem);
  if (members.some(({ at }) => at))
    say("A member with `at` stays at that commit. Remove the line to follow its branch.");
  if (entry.adopt)
    say(
      `With \`adopt: true\` the first build replaces ${printable(entry.name)}. What the remote had is kept under a ref, and its merges are learned from.`
    );
  if (commands.length > 0) say("For the Action to build the same tree, run:");
  for (const command of commands) say(`  ${printable(command.map(wordOf).join(" "))}`);
  say(
    `Commit ${path ?? "the entry"} to the default branch. Once that is pushed, \`metabranch build\` shows the result.`
  );
}
function wordOf(word) {
  return /^--[a-z]+$/.test(word) ? word : shellWord(word);
}

// src/local/sheets/sheet-editing.ts
var EDITING_HELP = `
# base <branch>             start from here
# merge <branch> [-X...]    merge it; indented text below goes into the message
# fixup <commit>            fold its change into the merge above
# commit                    make an empty commit, with the indented text as its message
# pause                     stop, until \`metabranch sheet --continue\`
# . <anything>              do nothing: sets a line and its text aside
#
# Lines that start with # are not saved.
`;
async function writeSheet(request, typedBase) {
  const { workspace, name, prefix, flags, remark: remark2 } = request;
  const isNew = flags.create || flags.generate;
  await requireReady(workspace, "any");
  const old = isNew ? await findSheet(workspace, name) : await requireSheet(workspace, name);
  const verb = flags.create ? "create" : flags.generate ? "generate" : flags.edit ? "edit" : "add";
  const script = { title: `sheet --${verb} ${name}`, steps: [], refs: [] };
  let text = old && !isNew ? textOf(old) : "";
  if (isNew) {
    const base = typedBase ?? await defaultBase(workspace, prefix);
    if (flags.create) {
      script.head = `refs/heads/${name}`;
      if (old || await workspace.commitOf(script.head)) {
        const advice = old ? "Change it with --edit." : "Write a sheet from its merges with --generate.";
        throw refused(`${name} ${old ? "has a sheet" : "exists"} already.`, advice);
      }
      script.refs.push({ ref: script.head, to: await requireCommit(workspace, prefixed(prefix, base)) });
      text = formatSheet([{ kind: "base", revision: base, message: "" }]);
    } else {
      text = formatSheet(await generateSheet(request, base));
    }
  }
  for (const revision of flags.add ?? []) text = await withMerge(request, text, revision);
  if (flags.edit) text = await edited2(request, text);
  script.refs.push(...await savingOf(workspace, name, text, old));
  if (script.refs.length > 0) await perform(workspace, script, await requireReady(workspace, "any"));
  const news = script.refs.length > 0 ? `Saved the sheet of ${name}` : `The sheet of ${name} is unchanged`;
  remark2(flags.create ? `Created ${name} and its sheet, and switched to it` : news);
  instructionsOf(await requireSheet(workspace, name));
}
function textOf({ content, ref }) {
  const text = decodeText(content, ref);
  return typeof text === "string" ? text : content.toString();
}
async function withMerge({ workspace, prefix, remark: remark2 }, text, revision) {
  const line = formatSheet([{ kind: "merge", revision, options: [], message: "" }]);
  requireNoProblems(parseSheet(Buffer.from(line), "--add").problems, "Nothing was changed.");
  await requireCommit(workspace, prefixed(prefix, revision));
  const { instructions } = parseSheet(Buffer.from(text), "");
  if (!instructions.some((other) => other.kind === "merge" && other.revision === revision))
    return `${text}${/[^\n]$/.test(text) ? "\n" : ""}${line}`;
  remark2(`${revision} is on the sheet already.`);
  return text;
}
async function edited2({ workspace, editor }, text) {
  if (!editor) throw misuse("--edit needs a terminal.", "Name an editor in GIT_EDITOR, or use --add.");
  const saved = await editor.editText("SHEET", text + EDITING_HELP);
  const tidy = await tidied(workspace.git, saved.replace(/^#.*\n?/gm, ""));
  if (tidy === "") throw refused("The sheet is empty.", "Nothing was changed.");
  return `${tidy}
`;
}
async function deleteSheet({ workspace, name, say }) {
  const position = await requireReady(workspace, "any");
  const { ref, commit: commit2 } = await requireSheet(workspace, name);
  await perform(workspace, { title: `sheet --delete ${name}`, steps: [], refs: [{ ref, from: commit2 }] }, position);
  say(`Deleted the sheet of ${name}. The branch is as it was.`);
}

// src/local/sheets/sheet-script.ts
async function scriptOfSheet(run4, sheet2) {
  const { workspace, mode, target } = run4;
  const { repository } = workspace;
  const trustsRerere = run4.flags.autocontinue ?? await workspace.isOn("integration.autocontinue");
  const ref = `refs/heads/${target}`;
  const from = await workspace.commitOf(ref);
  const wanted = instructionsOf(sheet2).filter(({ kind }) => kind !== "base" || mode === "rebuild");
  const lines = await pinned(run4, wanted);
  const [start = from] = lines.flatMap((line) => line.kind === "base" ? [line.sha] : []);
  if (!start) throw misuse(`The sheet has no \`base\`, and there is no branch ${target}.`, editingAdvice(target));
  const author = await workspace.signature("AUTHOR");
  const steps = [];
  let isIn = false;
  for (const line of lines) {
    const [tip, label] = [steps.at(-1)?.label ?? start, `step ${steps.length}`];
    if (line.kind === "merge") isIn = await isAncestor(repository, line.sha, start);
    if (line.kind === "commit") isIn = false;
    if (isIn && (line.kind === "merge" || line.kind === "fixup")) {
      const why = line.kind === "fixup" ? "with its merge" : `${mode === "apply" ? target : "the base"} has it already`;
      run4.say(`Skipped \`${headOf(line)}\`: ${why}`);
    } else if (line.kind === "merge") {
      const { revision: branch, sha: commit2, options } = line;
      const message = `Merge branch '${branch}' into ${target}

${line.message}`;
      const members = [{ key: branchKey(branch), branch, commit: commit2, options, message }];
      steps.push({ kind: "merge", label, name: target, onto: tip, members, paths: [], fixups: [] });
    } else if (line.kind === "fixup") {
      const pick2 = await pickOf(repository.objects, await repository.objects.commit(line.sha), label);
      steps.push({ ...pick2, parents: [tip], keepsEmpty: false, amends: steps.some(({ kind }) => kind !== "pause") });
    } else if (line.kind === "commit") {
      steps.push({ kind: "pick", label, parents: [tip], patches: [], message: line.message, author, keepsEmpty: true });
    } else if (line.kind === "pause") {
      const message = line.message || "The sheet pauses here. Do what it is for.";
      steps.push({ kind: "pause", label, at: tip, message });
    }
  }
  const refs = [{ ref, from, to: steps.at(-1)?.label ?? start }];
  return { title: `sheet --${mode} ${sheet2.name}`, steps, refs, head: ref, trustsRerere };
}
async function pinned({ workspace, prefix, name }, instructions) {
  const lines = [];
  const problems = [];
  for (const line of instructions) {
    if (!("revision" in line)) {
      lines.push(line);
      continue;
    }
    const revision = line.kind === "fixup" ? line.revision : prefixed(prefix, line.revision);
    const sha = await workspace.commitOf(revision);
    const fix = "Fetch it, or set the line aside with a dot.";
    if (sha) lines.push({ ...line, revision, sha });
    else problems.push({ where: line.where, problem: `There is no branch or commit "${revision}".`, fix });
  }
  requireNoProblems(problems, editingAdvice(name));
  return lines;
}

// src/local/sheets/sheet-status.ts
async function statusOfSheet(workspace, sheet2, prefix) {
  const instructions = instructionsOf(sheet2);
  const [written] = instructions.flatMap((line) => line.kind === "base" ? [line.revision] : []);
  const base = prefixed(prefix, written ?? await defaultBase(workspace, prefix));
  const [bottom, tip] = await Promise.all([workspace.commitOf(base), workspace.commitOf(`refs/heads/${sheet2.name}`)]);
  const isIn = async (commit2, branch) => branch !== void 0 && isAncestor(workspace.repository, commit2, branch);
  const lines = [];
  for (const line of instructions) {
    if (line.kind !== "merge") {
      if (line.kind !== "base") lines.push({ state: "other", text: headOf(line) });
      continue;
    }
    const { revision } = line;
    const sha = await workspace.commitOf(prefixed(prefix, revision));
    if (!sha || await isIn(sha, bottom)) lines.push({ state: sha ? "landed" : "missing", revision, commits: [] });
    else {
      const commits = bottom ? await cherryLines(workspace.git, bottom, sha) : [];
      lines.push({ state: await isIn(sha, tip) ? "current" : "changed", revision, commits });
    }
  }
  return { base, lines };
}

// src/local/sheets/sheet-command.ts
async function sheet(user, typed, flags) {
  const { workspace } = user;
  if (flags.continue) return conclude2(user, await resume(workspace));
  if (flags.list) {
    for (const name2 of await sheetNames(workspace)) user.say(name2);
    return "done";
  }
  const name = typed.name === void 0 ? await currentBranch(workspace) : checkedBranch("The name", typed.name);
  const request = { ...user, name, flags, prefix: await prefixOf(workspace, flags.prefix) };
  if (flags.delete) {
    await deleteSheet(request);
    return "done";
  }
  if (flags.create || flags.generate || flags.add || flags.edit) await writeSheet(request, typed.base);
  const stored = await requireSheet(workspace, name);
  if (flags.cat) user.output(stored.content);
  const mayRebuild = Boolean(flags.create || flags.add || flags.edit);
  const rebuilds = flags.rebuild ?? (mayRebuild && await workspace.isOn("integration.autorebuild"));
  const here = flags.apply ? await currentBranch(workspace) : void 0;
  if (rebuilds && await run3({ ...request, mode: "rebuild", target: name }, stored) === "stopped") return "stopped";
  if (here && await run3({ ...request, mode: "apply", target: here }, stored) === "stopped") return "stopped";
  return flags.status ? statusOfSheet(workspace, stored, request.prefix) : "done";
}
async function currentBranch(workspace) {
  const ref = await currentRef(workspace.git);
  if (ref) return branchOfRef(ref);
  await requireReady(workspace, "any");
  throw misuse("HEAD is not on a branch.", "Switch to one, or name the sheet.");
}
async function run3(request, stored) {
  const position = await requireReady(request.workspace, "clean");
  return conclude2(request, await perform(request.workspace, await scriptOfSheet(request, stored), position));
}
async function conclude2({ workspace, say, show: show7 }, performed) {
  if (performed.kind === "done") {
    for (const { step, build: build2 } of performed.builds) {
      const isNew = build2.steps.some(({ onto, tip }) => onto !== tip);
      const names = step.members.map(({ branch }) => branch).join(", ");
      say(isNew ? `Merged ${names}` : `${names} is in already`);
    }
    const before = performed.change.moves.find(({ ref }) => ref === performed.script.head)?.from;
    if (before) await setRef(workspace.git, "ORIG_HEAD", before);
  }
  show7(performed);
  return performed.kind;
}

// src/cli/workflows/sheet.ts
function defineSheet(program2) {
  program2.command("sheet").description("build a branch from an instruction sheet, as git-reintegrate does").argument("[name]", "the integration branch; by default the one that is checked out").argument("[base]", "with --create or --generate, what it is built on").option("-c, --create", "make the branch and its sheet, and switch to it").option("-g, --generate", "write the sheet from the branch's merges").option("-a, --add <branch>", "add a `merge` line; may be repeated", collect).option("-e, --edit", "edit the sheet").option("--cat", "print the sheet").option("-r, --rebuild", "build the branch anew from its sheet").option("--no-rebuild", "do not rebuild, even if integration.autorebuild is set").option("--apply", "merge the sheet's branches into the branch that is checked out, where it lacks them").option("-s, --status", "show where each branch on the sheet stands").option("--autocontinue", "go on when remembered resolutions cover a whole conflict").option("--no-autocontinue", "stop at such a conflict, even if integration.autocontinue is set").option(...PREFIX).option("--continue", "go on after a conflict or a pause").option("--abort", "put everything back as it was before the rebuild").option("-l, --list", "list the branches that have a sheet").option("-d, --delete", "delete the sheet, and keep the branch").action(
    inClone(async (user, name, base, flags) => {
      checkUsage(name, base, flags);
      if (flags.abort) return showAborted(await abort(user.workspace));
      const show7 = (performed) => showPerformed(performed, { command: "sheet" });
      const result = await sheet({ ...user, show: show7 }, { name, base }, flags);
      return typeof result === "string" ? EXIT[result] : showStatus(result);
    })
  );
}
function checkUsage(name, base, flags) {
  const refuse = (message) => {
    throw misuse(message, "`metabranch sheet --help` lists the options.");
  };
  const given = Object.keys(flags);
  const alone = given.find((flag) => ["continue", "abort", "list", "delete"].includes(flag));
  if (alone && given.length > 1) refuse(`--${alone} goes with no other option.`);
  if (alone && alone !== "delete" && name !== void 0) refuse(`--${alone} takes no name.`);
  if (flags.create && flags.generate) refuse("--create is for a new branch, and --generate for one that exists.");
  if (flags.create && name === void 0) refuse("--create needs the new branch's name.");
  if (base !== void 0 && !flags.create && !flags.generate) refuse("A base goes with --create or --generate.");
  if (!Object.entries(flags).some(([flag, value]) => value && flag !== "prefix" && flag !== "autocontinue"))
    refuse("Say what to do, such as --rebuild or --status.");
}
function showStatus({ base, lines }) {
  const paint = paintFor(process.stdout);
  const looks = {
    missing: [".", "branch not found", paint.red],
    landed: ["+", `merged to ${base}`, paint.cyan],
    current: ["*", "up-to-date", paint.green],
    changed: ["-", "branch changed", paint.yellow]
  };
  const width = Math.max(0, ...lines.map((line) => line.state === "other" ? 0 : line.revision.length));
  for (const line of lines) {
    if (line.state === "other") print(paint.dim(printable(line.text)));
    else {
      const [symbol, words, colour] = looks[line.state];
      print(colour(printable(`${symbol} ${line.revision.padEnd(width)} (${words})`)));
      print(...line.commits.map((commit2) => `  ${printable(commit2)}`));
    }
  }
}

// src/local/topics/patches.ts
import { existsSync as existsSync13, readdirSync } from "node:fs";
import { basename, join as join17 } from "node:path";
async function writePatches(user, typed, flags) {
  const { workspace } = user;
  const firstOption = typed.findIndex((argument) => argument.startsWith("-"));
  const names = firstOption < 0 ? typed : typed.slice(0, firstOption);
  const asTyped = typed.slice(names.length).filter((argument) => argument !== "--");
  const { draft } = await openDraft(workspace, "any");
  const parent = flags.outputDirectory ?? await workspace.setting("format.outputDirectory") ?? "patches";
  const note = (message, advice = "") => user.showProblem("note", { message, advice });
  for (const member of await namedMembers(draft, names)) {
    const { branch } = member;
    const found = await seriesOf(draft, member);
    if (!found) {
      note(`${branch} has no commits of its own.`);
      continue;
    }
    const own = join17(parent, branch.replace(/^#/, "pr-"));
    const { output, files } = await formatPatches(workspace, found, { folder: own, asTyped });
    user.output(output);
    warnOfOlderFiles(own, files, user);
    if (found.isStraightened) note(`${branch} has merges, so its series is a straightened copy with the same result.`);
    const below = draft.members.find(({ sha }) => sha === found.start && draft.graph.commits.has(sha));
    if (below) note(`The series of ${branch} applies on top of ${below.branch}.`);
  }
  if (draft.metabranch.loose.length > 0)
    note("Loose commits are in no series.", "`metabranch rebase` sends them to their members.");
}
async function namedMembers(draft, names) {
  if (names.length === 0) return draft.members;
  const ids = await shortIdsOf(draft);
  return names.map((name) => {
    const member = ids.member(name);
    if (member) return member;
    const known = draft.members.map(({ branch }) => branch);
    throw misuse(`${name} is not a member.`, `${didYouMean(name, known)}\`metabranch status\` shows them.`);
  });
}
function warnOfOlderFiles(folder, files, user) {
  if (files.length === 0 || !existsSync13(folder)) return;
  const written = files.map((path) => basename(path));
  const round = (name) => /^(v[^-]+-)?\d{4}-/.exec(name ?? "")?.[1];
  const stale = readdirSync(folder).filter(
    (name) => name.endsWith(".patch") && round(name) === round(written[0]) && !written.includes(name)
  );
  if (stale.length > 0) {
    user.showProblem("warning", {
      message: `${folder} also holds ${counted(stale.length, "older file")}, such as ${stale[0]}.`,
      advice: "Remove those before you send or apply the whole folder."
    });
  }
}
async function seriesOf(draft, member) {
  const { branch, sha, local } = member;
  const own = draft.ownHistory(member);
  if (!sha || own.length === 0) return void 0;
  const labels = new Set(own.map(({ label }) => label));
  const boundary = [...new Set(own.flatMap(({ parents }) => parents))].filter(isObjectId).filter((id) => !labels.has(id));
  const newest = await newestOf(draft.workspace.repository, boundary);
  const start = boundary.find((id) => newest.includes(id));
  if (!start) throw refused(`${branch} shares no history with the base.`, "Name the other members.");
  if (own.some(({ parents }) => parents.length !== 1))
    return { start, end: await straighten(draft, { own, start, tip: sha }), isStraightened: true };
  return { start, end: local === sha ? `refs/heads/${branch}` : sha, isStraightened: false };
}
async function straighten({ workspace }, { own, start, tip }) {
  const { repository, objects } = workspace;
  const { tree, author, committer } = await objects.commit(tip);
  const rest = {
    kind: "pick",
    label: "rest",
    parents: [],
    patches: [],
    reaches: { tree, except: [] },
    message: "Add the changes that were made in merges",
    author
  };
  const line = [...own.filter(({ parents }) => parents.length < 2), rest];
  const steps = inLine(start, line).map((step) => ({ ...step, committer }));
  const progress = noProgress();
  const runner = new Runner(workspace, { title: "format-patch", steps, refs: [] }, progress);
  for (let stop = await runner.run(); stop; stop = await runner.run()) {
    const { from, to } = present(stop.kind === "pick" ? stop.patch : void 0, "the conflicting change");
    const changes = await changesBetweenTrees(repository, from, to);
    const paths = changes.map(({ path }) => path);
    const onto = await workspace.treeOf(stop.onto);
    const [now, edits] = [await entriesAt(objects, onto, paths), await entriesAt(objects, tree, paths)];
    for (const { path, before, after } of changes) if (now.get(path)?.id === before?.id) edits.set(path, after);
    progress.answers[stop.key] = await editTree(objects, onto, edits);
  }
  return runner.commitAt(rest.label);
}

// src/local/topics/ranges.ts
async function delimitersOf(workspace) {
  const setting = async (ours, theirs) => (await workspace.setting(`metabranch.${ours}`) ?? await workspace.setting(`branchstack.${theirs}`))?.trim();
  const [open = BRACKETS.open, close = BRACKETS.close] = await Promise.all([
    setting("tagPrefix", "subjectPrefixPrefix"),
    setting("tagSuffix", "subjectPrefixSuffix")
  ]);
  if (open + close !== "") return { open, close };
  throw misuse(
    "With no delimiters, every subject's first word would be a topic.",
    "Set metabranch.tagPrefix or metabranch.tagSuffix with `git config`."
  );
}
async function rangeFromArgument(workspace, typed) {
  const [start, end, ...more] = typed.includes("..") ? typed.split("..") : ["", typed];
  if (more.length > 0 || typed.includes("..."))
    throw misuse(`"${typed}" is not a range of commits.`, "Write it as <base>..<branch>.");
  const commit2 = async (name) => (await baseFromArgument(workspace, name || "HEAD")).sha;
  return { from: await commit2(start), to: await commit2(end), end: end || "HEAD" };
}
async function upstreamOf2(workspace) {
  return await workspace.commitOf("@{upstream}") ?? workspace.commitOf("refs/remotes/origin/HEAD");
}
async function commitsIn({ repository }, tip, not) {
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not }));
  return graph.reach(tip).inside.filter(({ parents }) => parents.length < 2);
}

// src/local/topics/picking.ts
async function pick(user, range, flags) {
  const { workspace } = user;
  const position = await requireReady(workspace, "any");
  const { branch: ref, commit: tip } = position;
  if (!ref) throw refused("HEAD is not on a branch.", "Switch to the branch that is to get the commits.");
  if (await readMetabranch(workspace, branchOfRef(ref), tip))
    throw refused(
      `${branchOfRef(ref)} is a metabranch, and owns no work.`,
      "Make the branch a member with `metabranch add`."
    );
  const { from, to, end } = await rangeFromArgument(workspace, range);
  const topic = flags.topic ?? await topicOf(workspace, end);
  if (!isBranchName(topic))
    throw misuse(`"${topic}" cannot be a topic, since no branch can have that name.`, "Give one with --topic.");
  const delimiters = await delimitersOf(workspace);
  const upstream = [await upstreamOf2(workspace)].filter((id) => id !== void 0);
  const incoming = await commitsIn(workspace, to, from === tip ? [from, ...upstream] : [from]);
  if (incoming.length === 0) return user.say(`${range} has no commits to pick.`);
  const line = (await listCommits(workspace.repository, { tips: [tip], not: [to, ...upstream], firstParent: true })).reverse();
  const earlier = line.filter(
    ({ message, parents }) => parents.length === 1 && parseTag(message, delimiters)?.topic === topic
  );
  const [first] = earlier;
  const later = first ? line.slice(line.indexOf(first)).filter((commit2) => !earlier.includes(commit2)) : [];
  const picks = [];
  const known = earlier.flatMap(({ message }) => parseTag(message, delimiters)?.dependencies ?? []);
  for (const [index, commit2] of incoming.entries()) {
    const own = parseTag(commit2.message, delimiters);
    const { dependencies, rest } = own?.topic === topic ? own : { dependencies: [], rest: commit2.message };
    const tag = { topic, dependencies: index === 0 ? [...known, ...dependencies] : dependencies };
    const message = `${formatTag(tag, delimiters)} ${rest}`;
    const copy = earlier.find(
      (other) => digest([other.message.trimEnd(), other.author]) === digest([message.trimEnd(), commit2.author])
    );
    const step = await pickOf(workspace.objects, commit2, `picked ${commit2.id}`);
    picks.push({ ...step, message, original: (copy ?? commit2).id });
  }
  for (const commit2 of later) picks.push(await pickOf(workspace.objects, commit2));
  const steps = inLine(first?.parents[0] ?? tip, picks);
  const refs = [{ ref, from: tip, to: steps.at(-1)?.label }];
  return perform(workspace, { title: `pick ${range}`, steps, refs }, position);
}
async function topicOf(workspace, revision) {
  const remote = (await remoteNames(workspace.git)).find((name) => revision.startsWith(`${name}/`));
  return remote === void 0 ? revision.replace(/^refs\//, "gitref/") : revision.slice(remote.length + 1);
}

// src/local/topics/splitting.ts
import { existsSync as existsSync14 } from "node:fs";
import { readFile as readFile9 } from "node:fs/promises";
import { join as join18 } from "node:path";
var MADE = "refs/metabranch/split/";
async function split(user, topics, flags) {
  const { workspace } = user;
  const rebase2 = (await readJournal(workspace)).operation ? void 0 : gitsRebase(workspace);
  const position = rebase2 ? await readPosition(workspace) : await requireReady(workspace, "any");
  const { from, to } = flags.range !== void 0 ? await rangeFromArgument(workspace, flags.range.includes("..") ? flags.range : `${flags.range}..`) : rebase2 ? { from: rebase2.onto, to: position.commit } : await ownCommits(workspace, position);
  const [base] = await mergeBases(workspace.repository, from, to);
  if (!base) throw misuse("The two ends of the range share no history.", "Name another with --range.");
  const delimiters = await delimitersOf(workspace);
  const commits = await commitsIn(workspace, to, [from]);
  const entries = commits.map((commit2) => ({ commit: commit2, tag: parseTag(commit2.message, delimiters) }));
  const warnings = /* @__PURE__ */ new Set();
  const tips = /* @__PURE__ */ new Map();
  for (const topic of chosenTopics(entries, topics, warnings))
    tips.set(topic, await copyTopic(workspace, { topic, base, entries, keepTags: flags.keepTags }, warnings));
  const refs = await movesTo(workspace, tips, { ...flags, current: position.branch ?? rebase2?.branch });
  for (const message of warnings) user.showProblem("warning", { message, advice: "" });
  if (refs.length > 0) return perform(workspace, { title: "split", steps: [], refs }, position);
  return user.say(`No commit since ${shortId(from)} has a topic's tag.`);
}
async function ownCommits(workspace, { branch, commit: commit2 }) {
  const metabranch = branch && await readMetabranch(workspace, branchOfRef(branch), commit2);
  const from = metabranch ? metabranch.baseCommit : await upstreamOf2(workspace);
  if (from) return { from, to: commit2 };
  throw misuse(
    "There is no upstream to tell where your commits start.",
    "Set one with `git branch --set-upstream-to`, or pass --range <base>..HEAD."
  );
}
function chosenTopics(entries, topics, warnings) {
  const known = [...new Set(entries.flatMap(({ tag }) => tag?.topic ?? []))];
  const unknown = topics.find((topic) => !known.includes(topic));
  if (unknown !== void 0)
    throw misuse(
      `No commit of the range is tagged ${unknown}.`,
      `${didYouMean(unknown, known)}The topics are: ${series(known, 20) || "none"}.`
    );
  const chosen = known.filter((topic) => topics.length === 0 || topics.includes(topic));
  for (const topic of chosen.filter((name) => !isBranchName(name)))
    warnings.add(`The topic ${topic} gets no branch, since git does not allow that name.`);
  return chosen.filter(isBranchName);
}
async function copyTopic(workspace, { topic, base, entries, keepTags }, warnings) {
  const tags = entries.flatMap(({ tag }) => tag ?? []);
  const wanted = withDependencies(topic, tags);
  for (const name of wanted.keys())
    if (!tags.some((tag) => tag.topic === name))
      warnings.add(`No commit is tagged ${name}, which ${topic} depends on.`);
  const steps = [];
  for (const { commit: commit2, tag } of entries) {
    if (!tag || !wanted.has(tag.topic)) continue;
    const keepsTag = keepTags === "all" || keepTags !== void 0 && tag.topic !== topic || wanted.get(tag.topic);
    steps.push({
      ...await pickOf(workspace.objects, commit2),
      parents: [steps.at(-1)?.label ?? base],
      message: keepsTag ? commit2.message : tag.rest,
      committer: commit2.committer
    });
  }
  const runner = new Runner(workspace, { title: "split", steps, refs: [] });
  const stop = await runner.run();
  if (stop) throw await missingDependency(workspace, stop, { topic, entries, wanted });
  for (const step of steps) {
    if (runner.commitAt(step.label) === runner.commitAt(step.parents[0] ?? base))
      warnings.add(`${shortId(step.label)} changes nothing on ${topic} and is left out. A dependency may be missing.`);
  }
  return runner.commitAt(steps.at(-1)?.label ?? base);
}
async function missingDependency({ repository }, stop, { topic, entries, wanted }) {
  const paths = stop.kind === "pick" ? stop.conflicts.map(({ name }) => name) : [];
  const index = entries.findIndex(({ commit: commit2 }) => stop.kind === "pick" && commit2.id === stop.step.original);
  const absent = entries.slice(0, index).filter(({ tag }) => !tag || !wanted.has(tag.topic));
  const pairs = absent.map(({ commit: commit2 }) => [commit2.parents[0] ?? commit2.id, commit2.id]);
  const changes = await changesOf(repository, pairs);
  const suspects = absent.filter((_, at) => changes[at]?.some(({ path }) => paths.includes(path))).reverse();
  const likely = suspects.find(({ tag }) => tag)?.tag?.topic;
  const lines = [
    `${stop.what} conflicts on ${topic}, in ${series([...new Set(paths)].map(readable))}.`,
    ...suspects.length > 0 ? ["It may depend on:"] : [],
    ...suspects.slice(0, 20).map(({ commit: commit2 }) => `  ${shortId(commit2.id)} ${subjectOf(commit2)}`)
  ];
  let advice = "It may build on a merge; rebase the range first.";
  if (likely) advice = `Name the dependency in its tag, as in ${topic}:${likely}.`;
  else if (suspects.length > 0) advice = "Give a tag to the commits that it needs.";
  return refused(lines.join("\n"), `${advice} No branch was changed.`);
}
async function movesTo(workspace, tips, { force, current }) {
  const refs = await workspace.refs("refs/heads/", MADE);
  const cache = join18(workspace.gitDir, "branchstack-cache");
  const madeByBranchstack = existsSync14(cache) ? (await readFile9(cache, "utf8")).split(/\r?\n/) : [];
  const moves = [];
  const foreign = [];
  for (const [topic, to] of tips) {
    const [ref, note] = [`refs/heads/${topic}`, MADE + refComponent(topic)];
    const [from, made] = [refs.get(ref), refs.get(note)];
    if (ref === current)
      throw refused(
        `The topic ${topic} has the name of the branch that you are on.`,
        "Rename one of them, or name the other topics. No branch was changed."
      );
    if (from && from !== to && from !== made && !madeByBranchstack.includes(`${topic} ${from}`))
      foreign.push(`${topic} ${made ? "has changed since the last split" : "was not made by a split"}.`);
    moves.push({ ref, from, to }, { ref: note, from: made, to });
  }
  if (foreign.length === 0 || force) return moves;
  throw refused(
    foreign.join("\n"),
    "Bring in what you want to keep with `metabranch pick`, then overwrite it with --force. No branch was changed."
  );
}

// src/cli/workflows/topics.ts
function defineTopics(program2) {
  program2.command("split").description("make a branch for each [topic] tag in your commits' subjects").argument("[topic...]", "make only these topics' branches").option("-r, --range <a..b>", "the commits to look at; by default those since the upstream").addOption(
    new Option(
      "-k, --keep-tags [whose]",
      "keep the tags in the subjects of a topic's dependencies, or of all commits"
    ).choices(["dependencies", "all"]).preset("dependencies")
  ).option("-f, --force", "overwrite branches that were changed, or made in another way").action(inClone(split));
  program2.command("pick").description("copy a branch's commits here with a [topic] tag, replacing earlier copies").argument("<range>", "a branch, or <base>..<branch>").option("-t, --topic <topic>", "the tag; by default the branch's name").action(inClone(pick));
  program2.command("format-patch").description("write each member as a series of patches, with a cover letter").usage("[-o <folder>] [member...] [git format-patch options]").argument("[member...]", "write only these members").option("-o, --output-directory <folder>", "where each member gets a folder (default: patches)").allowUnknownOption().action(inClone(writePatches));
}

// src/cli/program.ts
var GROUPS = {
  "Every day:": [defineStatus, defineMembers, defineCommit, defineRebase, defineSharing],
  "When something stops, or was a mistake:": [defineRecovery],
  "For the team's metabranches:": [defineSetup, defineBuild, defineResolve, defineResolutions],
  "Edit the members' history:": [defineHistory],
  "Other workflows:": [defineTopics, defineSheet, defineImport],
  "More:": [defineBranch, defineCompletion]
};
var WORDS = `
Words:
  metabranch    a throw-away branch that is made by merging other branches
  base          the branch that it starts from, such as main
  member        a branch or pull request that is merged into it
  rebuild       to merge the members into the base again
  loose commit  a commit that is on the metabranch, and on no member yet
  short id      the letters that \`status\` shows before a file, member or commit

To start, on your base branch: metabranch checkout -b <name> <branch>...`;
function createProgram() {
  const program2 = new Command("metabranch").description("Try unmerged branches together, on a branch that is rebuilt from them.").addHelpText("after", WORDS).version(package_default.version).option("--no-color", "print no colours").showHelpAfterError("Run `metabranch --help` for usage.").configureHelp({ subcommandTerm: (command) => command.name() }).exitOverride().hook("preAction", async (_, command) => {
    if (command.getOptionValueSource("remote") === "default")
      command.setOptionValue("remote", await usualRemote(gitHere()));
  });
  for (const [heading, commands] of Object.entries(GROUPS)) {
    program2.commandsGroup(heading);
    for (const define of commands) define(program2);
  }
  return program2.helpCommand("help [command]", "show a command's options");
}

// src/cli/main.ts
process.stdout.on("error", () => void 0);
try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else {
    const failure = asFailure(error);
    showProblem("error", failure);
    process.exitCode = failure.kind === "usage" ? EXIT.usage : EXIT.stopped;
  }
}
