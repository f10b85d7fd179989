package org.plantscope.workbook.internal.ooxml;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.model.CommentsTable;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;

/** The few methods that POI has, and does not offer. */
public final class HiddenPoiMethods {
    private static final Method XML_OF_NAME = method(XSSFName.class, "getCTName");
    private static final Method NOTES = method(XSSFSheet.class, "getCommentsTable", boolean.class);
    private static final Method UNLINK = method(POIXMLDocumentPart.class, "removeRelation", POIXMLDocumentPart.class);

    private HiddenPoiMethods() {}

    /** POI has no way to hide a name, and sets only a target that its slow and partial formula parser accepts. */
    public static CTDefinedName xml(XSSFName name) {
        return (CTDefinedName) call(XML_OF_NAME, name);
    }

    /** The sheet's notes, begun if need be. POI's own way to them leaves an empty drawing on the sheet. */
    public static CommentsTable notes(XSSFSheet sheet) {
        return (CommentsTable) call(NOTES, sheet, true);
    }

    /** Takes a part off a sheet, and out of the file if nothing else uses it. */
    public static void remove(XSSFSheet sheet, POIXMLDocumentPart part) {
        call(UNLINK, sheet, part);
    }

    private static Method method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("This version of POI has no " + name, e);
        }
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("POI failed in " + method.getName(), e);
        } catch (IllegalAccessException e) {
            throw new LinkageError("This version of POI hides " + method.getName(), e);
        }
    }
}
