using FastTiling.IO.Images.Tiff;

namespace FastTiling.IO.Images.Pages;

/// <summary>How slide scanners mark their pages: Aperio, Hamamatsu, Philips, Ventana, Akoya and Leica.</summary>
internal static class SlideDescription
{
    /// <summary>Returns whether a known scanner wrote the file, whose unmarked smaller pages are then levels.</summary>
    public static bool TryApply(string description, List<TiffPage> pages)
    {
        TiffDirectory first = pages[0].Directory;
        if (description.StartsWith("Aperio", StringComparison.Ordinal))
        {
            ApplyAperio(description, pages);
        }
        else if (first.Has(TiffTag.HamamatsuLens))
        {
            Mark(pages, page => page.Real(TiffTag.HamamatsuLens) switch
            {
                -1 => PageKind.Macro,
                < 0 => PageKind.Unknown,
                _ => PageKind.Full,
            });
        }
        else if (first.Text(TiffTag.Software).StartsWith("Philips", StringComparison.Ordinal))
        {
            ApplyPhilips(pages);
        }
        else if (Has(description, "PerkinElmer-QPI-ImageDescription"))
        {
            ApplyAkoya(pages);
        }
        else if (description is "Label Image" or "Label_Image")
        {
            Mark(pages, page => page.Page == 0 ? PageKind.Macro
                : Has(page.Description, "level=") ? PageKind.Full
                : PageKind.Unknown);
        }
        else if (Has(description, "leica-microsystems.com/scn"))
        {
            ApplyLeica(pages);
        }
        else
        {
            return false;
        }

        return true;
    }

    private static bool Has(string text, string word) => text.Contains(word, StringComparison.Ordinal);

    private static void Mark(List<TiffPage> pages, Func<TiffDirectory, PageKind> kindOf)
    {
        foreach (TiffPage page in pages)
            page.Page.Kind = kindOf(page.Directory);
    }

    private static void ApplyAperio(string description, List<TiffPage> pages)
    {
        // Newer scanners name neither the label nor the macro image, and tell them apart by this flag alone.
        const int MacroSubfile = 9;
        Mark(pages, page => page switch
        {
            { Page: 0 } or { IsTiled: true } => PageKind.Full,
            _ when Has(page.Description, "\nlabel") => PageKind.Label,
            _ when Has(page.Description, "\nmacro") || page.Number(TiffTag.SubfileType, 0) == MacroSubfile =>
                PageKind.Macro,
            { Page: 1 } => PageKind.Thumbnail,
            _ => page.IsReduced ? PageKind.Label : PageKind.Full,
        });

        foreach (string field in description.Split('|'))
        {
            if (field.Split('=', StringSplitOptions.TrimEntries) is ["MPP", var text])
            {
                pages[0].Page.PixelSize =
                    StatedPixelSize.Valid(StatedPixelSize.Parse(text), StatedPixelSize.Parse(text));
            }
        }
    }

    /// <summary>Its levels are padded to whole tiles, so their sizes give the factor only roughly.</summary>
    private static void ApplyPhilips(List<TiffPage> pages)
    {
        StoredPage full = pages[0].Page;
        double factor = 1;
        foreach ((StoredPage page, TiffDirectory directory) in pages.Skip(1))
        {
            if (directory.IsTiled && directory.IsReduced)
            {
                factor *= 2;
                page.BecomeLevelOf(full, factor);
            }
            else if (!directory.IsTiled)
            {
                page.Kind = directory.Description.StartsWith("Label", StringComparison.Ordinal)
                    ? PageKind.Label
                    : PageKind.Macro;
            }
        }
    }

    private static void ApplyAkoya(List<TiffPage> pages)
    {
        foreach ((StoredPage page, TiffDirectory directory) in pages)
        {
            string description = directory.Description;
            if (Has(description, "<ImageType>FullResolution"))
                page.Slice = (0, 0);
            else if (Has(description, "<ImageType>Label"))
                page.Kind = PageKind.Label;
            else if (Has(description, "<ImageType>Overview"))
                page.Kind = PageKind.Macro;
            else if (Has(description, "<ImageType>Thumbnail"))
                page.Kind = PageKind.Thumbnail;
        }
    }

    /// <summary>
    /// Its macro image and its scans all look like pyramids, so each page stands alone and the user chooses.
    /// </summary>
    private static void ApplyLeica(List<TiffPage> pages)
    {
        for (int i = 0; i < pages.Count; i++)
            pages[i].Page.Slice = (i, 0);
    }
}
