"""Reading and tidying what people type. Nothing here knows the business."""
