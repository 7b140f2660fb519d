/** Build scripts, schemas and Elixir. The words COM, STR and CODE name their own scopes. */
const r = String.raw;

export const BUILD_CASES = {
  makefile: [
    "# COM \\\n COM\nCODE: CODE # COM\n\ttouch CODE 'STR # STR' # COM\n\t@# COM\nCODE",
    'A = "STR $(CODE) STR" it\'s CODE \\#CODE $(subst #,CODE,x) "STR # COM',
    'a:\n\techo "STR $$CODE \\\n\tSTR" $${#CODE} a#CODE $$# CODE\n\techo \'STR\nCODE',
    'A = b \\\n\tCODE#COM\ndefine B\nit\'s CODE "STR # STR"\n# COM\nendef\nCODE#COM',
  ],
  cmake: [
    'CODE(a "STR # ${CODE_${CODE}} \\" STR\nSTR $ENV{CODE}" \\"CODE) # COM',
    "#[==[ COM ]]\nCOM ]==] CODE([=[STR ]] # ${STR}]=] a[[CODE) #[ COM\nCODE",
  ],
  bat: [
    '@REM COM\n:: COM\n:CODE\nrem\nremove CODE "STR %CODE% !CODE! & rem STR" & Rem COM\nCODE',
    'echo it\'s rem CODE ^"CODE a::CODE ^& rem CODE\n"STR\\" CODE "STR\nif a (rem COM\n)',
  ],
  terraform: [
    '# COM\nCODE "STR" { a = "STR ${CODE("STR")} $${STR} %{ if CODE }STR" } // COM\n/* COM\n*/ CODE',
    'a = <<-EOT\n  # STR " ${CODE}\n  EOT\nCODE = <<A\nSTR\nA\n"STR\nCODE',
  ],
  graphql: ['"""\nSTR # \\""" STR\n"""\ntype CODE { a(b: "STR # \\" STR"): CODE } # COM\'s\nCODE'],
  elixir: [
    r`CODE("STR #{CODE(%{a: "STR"})} \#{STR}", 'STR', ?#, ?", CODE, ok?("STR")) # COM`,
    '@doc """\nCOM """ #{CODE}\n"""\nCODE """\nSTR\n  """ CODE\n@moduledoc ~S"COM #{COM}"',
    r`~s(STR ( #{CODE} \) STR) CODE ~S|#{STR}| ~r/"#CODE/ ~HTML[STR] CODE # COM`,
  ],
};
