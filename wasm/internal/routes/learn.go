package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/learn"

func init() { makers["learn"] = learn.New }
