# Prints `FILE prose TOKEN` for the tokens that Asciidoctor shows as text, for a folder's files.
require "asciidoctor"
require "asciidoctor/extensions"

TOKEN = /zq[a-z]{3,}/

# An attribute entry is code, even where its value is shown in a paragraph.
Asciidoctor::Document.prepend(Module.new do
  def set_attribute(name, value = "") = super(name, value.gsub(TOKEN, "x"))
end)

# So is an inline passthrough: `+text+` is the older form of monospace.
Asciidoctor::Substitutors.prepend(Module.new do
  def restore_passthroughs(text)
    @passthroughs.each { |pass| pass[:text] = pass[:text].gsub(TOKEN, "x") }
    super
  end
end)

# Git's manual defines this macro for links between its pages.
Asciidoctor::Extensions.register do
  inline_macro(:linkgit) { process { |parent| create_inline(parent, :quoted, "page") } }
end

ATTRIBUTES = { "showtitle" => "", "sectids" => nil, "attribute-missing" => "drop" }

Dir.glob("*.adoc", base: ARGV[0]) do |name|
  # Each file is read alone, with every branch of its conditions.
  source = File.read(File.join(ARGV[0], name), encoding: "UTF-8")
    .gsub(/^ifn?def::[^\[\n]*\[(.+)\]$/, '\1')
    .gsub(/^(?:ifn?def|ifeval|endif|include)::.*\]\n/, "")
  html = Asciidoctor.convert(source, attributes: ATTRIBUTES, logger: nil)
  targets = html.scan(/\b(?:href|src)="[^"]*"/).join(" ").scan(TOKEN)
  text = html.gsub(%r{<(pre|code|kbd)\b.*?</\1>}m, " ").gsub(/<[^>]*>/) { |tag| " #{tag[/alt="[^"]*"/]} " }
  (text.scan(TOKEN) - targets).each { |token| puts "#{File.basename(name, ".adoc")} prose #{token}" }
end
