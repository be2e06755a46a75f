using Registry.Formats.LandXml.Xml;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>A drawing that makes no shape. It is a fault of the parcels that use it, and the rest of the file is still read.</summary>
internal sealed class DrawingException(LandXmlElement place, string cause) : Exception($"line {place.Line}: {cause}");
